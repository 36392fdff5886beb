import type { ReadContext } from '@/transfer/import/read/context'
import { type Draft, keepInNotes } from '@/transfer/import/read/draft'
import { isMarkdownName } from '@/transfer/import/read/filenames'
import type { Importer, TextFile } from '@/transfer/import/read/importer'
import { filledLines } from '@/transfer/import/read/lines'
import { Outliner } from '@/transfer/import/read/outliner'
import { releasedTextImporter } from '../markdown/released'
import { type Entry, readBody } from './body'
import { draftOfHeadline, firstWord, keywordsOf, USUAL_KEYWORDS } from './keywords'
import { PLANNING_LINE } from './planning'

const HEADLINE = /^(\*+)\s+(.*)/
const TAGS = /\s:((?:[\p{L}\p{N}_@#%-]+:)+)$/u
const PROGRESS = / ?\[(\d*\/\d*|\d*%)\]/g
const LINK = /\[\[([^[\]]+)\](?:\[([^[\]]+)\])?\]/g
const OWN_LINE = /^#\+\w+:|^\s*:(PROPERTIES|LOGBOOK):/

export const orgImporter: Importer = {
  format: 'org',
  formerly: releasedTextImporter,
  detect: isOrg,
  read: ({ text }, context) => readOrg(text, context),
}

/** One star is also Markdown's bullet, so it takes more than that. */
function isOrg({ lines, filename }: TextFile): boolean {
  const headlines = lines.filter((line) => HEADLINE.test(line))
  if (headlines.length === 0 || isMarkdownName(filename)) return false
  if (/\.org(_archive)?$/i.test(filename)) return true
  if (lines.some((line) => OWN_LINE.test(line) || PLANNING_LINE.test(line))) return true
  const todos = headlines.filter((line) => USUAL_KEYWORDS.has(firstWord(line.replace(/^\*+\s+/, ''))))
  const isNested = headlines.some((line) => line.startsWith('**'))
  return todos.length > 0 && (isNested || todos.length === headlines.length)
}

function readOrg(text: string, context: ReadContext): void {
  const { timeZone } = context.options
  const keywords = keywordsOf(text)
  const fileTags = /^#\+FILETAGS:(.*)/im.exec(text)?.[1]?.split(/[\s:]+/) ?? []
  const [preamble, ...entries] = entriesOf(text)
  const isMarked = (entry: Entry): boolean =>
    keywords.has(firstWord(entry.text)) || PLANNING_LINE.test(entry.body[0]?.text ?? '')
  // In an outline that marks nothing, the innermost headlines are what there is to do.
  const marksTodos = entries.some(isMarked) || /^[ \t]*[-+] \[[ xX-]\]/m.test(text)

  const outliner = new Outliner(context)
  readBody(preamble.body, null, outliner, timeZone)
  for (const [index, entry] of entries.entries()) {
    const { line, level, body } = entry
    const tags = TAGS.exec(entry.text)?.[1]?.split(':').filter(Boolean) ?? []
    const name = entry.text.replace(TAGS, '').replace(PROGRESS, '').trim()
    const isTodo = marksTodos ? isMarked(entry) : (entries[index + 1]?.level ?? 0) <= level
    const draft = isTodo ? { ...draftOfHeadline(name, line, keywords), tags: [...fileTags, ...tags] } : null
    if (draft) {
      draft.completed ??= /^\s*CLOSED:/.test(body[0]?.text ?? '')
      unwrapLinks(draft)
      outliner.todo(draft, level)
    } else {
      outliner.heading({ name, line, tags }, level)
    }
    readBody(body, draft, outliner, timeZone)
  }
  outliner.end()
}

/** The title keeps what Emacs shows of `[[target][words]]`. A target that is only an id is bookkeeping. */
function unwrapLinks(draft: Draft): void {
  draft.title = draft.title.replace(LINK, (_link, target: string, words?: string) => {
    if (words && !target.startsWith('id:')) keepInNotes(draft, 'Link', target)
    return words ?? target
  })
}

/** The first entry holds what comes before any headline. */
function entriesOf(text: string): [Entry, ...Entry[]] {
  const entries: [Entry, ...Entry[]] = [{ text: '', line: 0, level: 0, body: [] }]
  for (const [written, line] of filledLines(text)) {
    const [, stars, headline = ''] = HEADLINE.exec(written) ?? []
    if (stars) entries.push({ text: headline.trim(), line, level: stars.length, body: [] })
    else entries.at(-1)?.body.push({ text: written, line })
  }
  return entries
}
