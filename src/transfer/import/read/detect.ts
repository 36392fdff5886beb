import { msg } from '@/i18n/message'
import type { ImportFormat } from '@/model/transfer/formats'
import { unnamedTableImporter } from '@/transfer/formats/csv/chosen-columns'
import { dialectImporters } from '@/transfer/formats/csv/dialects/importers'
import { csvImporter } from '@/transfer/formats/csv/read'
import { googleKeepImporter } from '@/transfer/formats/google-keep/read'
import { googleTasksImporter } from '@/transfer/formats/google-tasks/read'
import { icalImporter } from '@/transfer/formats/ical/read'
import { tickboxJsonImporter } from '@/transfer/formats/json/read'
import { logseqImporter } from '@/transfer/formats/logseq/read'
import { markdownImporter } from '@/transfer/formats/markdown/read'
import { microsoftTodoImporter } from '@/transfer/formats/microsoft-todo/read'
import { obsidianImporter } from '@/transfer/formats/obsidian/read'
import { orgImporter } from '@/transfer/formats/org/read'
import { rememberTheMilkImporter } from '@/transfer/formats/remember-the-milk/read'
import { taskPaperImporter } from '@/transfer/formats/taskpaper/read'
import { tasksOrgImporter } from '@/transfer/formats/tasks-org/read'
import { taskwarriorImporter } from '@/transfer/formats/taskwarrior/read'
import { todoistImporter } from '@/transfer/formats/todoist/read'
import { todoTxtImporter } from '@/transfer/formats/todotxt/read'
import { trelloImporter } from '@/transfer/formats/trello/read'
import { vikunjaImporter } from '@/transfer/formats/vikunja/read'
import type { ReadContext } from './context'
import { addFormerKeys } from './former-keys'
import type { Importer, TextFile } from './importer'
import { looksLikeJson, parseJson } from './json'
import { firstLines } from './lines'
import { refuseCode, refuseOtherJson, refuseOtherText, refuseYaml, warnOfExtension } from './other-files'
import { refusal } from './refusals'

/** Refuses, or warns of, a file that the looser importers below it would take for todos. */
type Check = (file: TextFile, context: ReadContext) => void

/** Tried from the top, so the loosest formats come last. */
const FORMATS: (Importer | Check)[] = [
  tickboxJsonImporter,
  googleTasksImporter,
  taskwarriorImporter,
  microsoftTodoImporter,
  trelloImporter,
  vikunjaImporter,
  tasksOrgImporter,
  googleKeepImporter,
  rememberTheMilkImporter,
  refuseOtherJson,
  refuseOtherText,
  todoistImporter,
  ...dialectImporters,
  csvImporter,
  icalImporter,
  orgImporter,
  logseqImporter,
  obsidianImporter,
  taskPaperImporter,
  refuseYaml,
  warnOfExtension,
  markdownImporter,
  refuseCode,
  unnamedTableImporter,
  todoTxtImporter,
]

/** Hands a text to the first importer that recognises it. */
export function readText(text: string, filename: string, context: ReadContext): ImportFormat {
  const file = textFile(withoutFence(text), filename)
  for (const row of FORMATS) {
    if (typeof row === 'function') {
      row(file, context)
      continue
    }
    const match = row.detect(file)
    if (!match) continue
    const first = context.drafts.length
    row.read(file, context, match)
    if (row.formerly) addFormerKeys(context.drafts.slice(first), file, row.formerly, context)
    return row.format
  }
  throw new Error('The last importer must take any text.')
}

function textFile(text: string, filename: string): TextFile {
  const start = text.trimStart()
  if (!start) throw refusal(msg('import.refusals.empty'))
  return { text, filename, lines: firstLines(text, 200), json: looksLikeJson(start) ? parseJson(text) : null }
}

/** Text copied from a chat or a wiki comes inside a code fence. */
function withoutFence(text: string): string {
  if (!text.startsWith('```')) return text
  const inside = text.slice(text.indexOf('\n')).trimEnd()
  return inside.indexOf('\n```') === inside.length - 4 ? inside.slice(0, -3) : text
}
