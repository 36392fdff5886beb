import { msg } from '@/i18n/message'
import type { ImportFormat } from '@/model/transfer/formats'
import { readSpreadsheet } from '@/transfer/formats/csv/read'
import { findHeader, refuseHeaderless } from '@/transfer/formats/csv/table-header'
import { isGoogleTasks, readGoogleTasks } from '@/transfer/formats/google-tasks/read'
import { readCalendar } from '@/transfer/formats/ical/read'
import { isTickboxJson, readTickboxJson } from '@/transfer/formats/json/read'
import { hasCheckbox, isMarkdown, readMarkdown } from '@/transfer/formats/markdown/read'
import { isTaskwarrior, readTaskwarrior } from '@/transfer/formats/taskwarrior/read'
import { isTodoist, readTodoist } from '@/transfer/formats/todoist/read'
import { readTodoTxt } from '@/transfer/formats/todotxt/read'
import { type Findings, refusal } from './draft'
import { looksLikeJson, parseJson, unknownJson } from './json'
import { firstLines } from './lines'
import { refuseCode, refuseOtherText, refuseYaml, warnOfEnding } from './other-files'

const CALENDAR = /^BEGIN:(VCALENDAR|VTODO)\s*$/i

/** Hands a text to the reader of its format. The loosest formats come last. */
export function readText(fenced: string, filename: string, found: Findings): ImportFormat {
  const text = withoutFence(fenced)
  const start = text.trimStart()
  if (!start) throw refusal(msg('import.refusals.empty'))
  if (looksLikeJson(start)) return readJson(text, found)
  refuseOtherText(start)

  const lines = firstLines(text, 200)
  const separators = lines.some(hasCheckbox) ? ',;\t' : ',;\t|'
  const header = CALENDAR.test(lines[0]?.trim() ?? '') ? null : findHeader(text, separators, filename)
  if (header && isTodoist(header)) {
    readTodoist(text, header, filename, found)
    return 'todoist'
  }
  if (header) {
    readSpreadsheet(text, header, found)
    return 'csv'
  }
  if (lines.some((line) => CALENDAR.test(line.trim()))) {
    readCalendar(text, found)
    return 'ics'
  }
  refuseYaml(lines)
  warnOfEnding(filename, found)
  if (isMarkdown(lines, filename)) {
    readMarkdown(text, found)
    return 'markdown'
  }
  refuseCode(lines)
  refuseHeaderless(text, filename)
  readTodoTxt(text, filename, found)
  return 'todotxt'
}

function readJson(text: string, found: Findings): ImportFormat {
  const entries = parseJson(text)
  if (entries.length > 0 && entries.every(isTickboxJson)) {
    for (const entry of entries) readTickboxJson(entry, found)
    return 'json'
  }
  if (entries.some(isGoogleTasks)) {
    readGoogleTasks(entries, found)
    return 'google-tasks'
  }
  if (entries.length === 0 || entries.some(isTaskwarrior)) {
    readTaskwarrior(entries, found)
    return 'taskwarrior'
  }
  throw unknownJson()
}

/** Text copied from a chat or a wiki comes inside a code fence. */
function withoutFence(text: string): string {
  if (!text.startsWith('```')) return text
  const inside = text.slice(text.indexOf('\n')).trimEnd()
  return inside.indexOf('\n```') === inside.length - 4 ? inside.slice(0, -3) : text
}
