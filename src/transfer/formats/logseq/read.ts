import type { ReadContext } from '@/transfer/import/read/context'
import type { Importer, TextFile } from '@/transfer/import/read/importer'
import { filledLines, indentOf } from '@/transfer/import/read/lines'
import { Outliner } from '@/transfer/import/read/outliner'
import { hasCheckbox } from '../markdown/checklist'
import { readVisible } from '../markdown/hidden'
import { releasedTextImporter } from '../markdown/released'
import { type Entry, readBody } from '../org/body'
import { draftOfHeadline, firstWord, USUAL_KEYWORDS } from '../org/keywords'
import { PLANNING_LINE } from '../org/planning'

const BLOCK = /^(?:\s*-(?:\s+|$)(?:#{1,6} )?|#{1,6} )(.*)/
const OWN_SIGN = /^\s*(DEADLINE: <|SCHEDULED: <|:LOGBOOK:|[\w-]+:: )|\[\[|\[#[ABC]\]|^\t+- /
const TAG = /(?:^|\s)#(?:\[\[([^[\]]+)\]\]|(\p{L}[\p{L}\p{M}\p{N}_/-]*)(?=\s|$))/gu
const PAGE_LINK = /(?<!\]\()\[\[([^[\]]+)\]\]/g

export const logseqImporter: Importer = {
  format: 'logseq',
  formerly: releasedTextImporter,
  detect: isLogseq,
  read: ({ text }, context) => readVisible(text, context, (visible) => readLogseq(visible, context)),
}

const isTask = (block: string): boolean => USUAL_KEYWORDS.has(firstWord(block))

/** One bullet that happens to begin with "TODO" does not make the others notes. */
function isLogseq({ lines }: TextFile): boolean {
  const blocks = lines.flatMap((line) => BLOCK.exec(line)?.[1] ?? [])
  const tasks = blocks.filter(isTask).length
  if (tasks <= lines.filter(hasCheckbox).length) return false
  return tasks * 2 > blocks.length || lines.some((line) => OWN_SIGN.test(line))
}

function readLogseq(text: string, context: ReadContext): void {
  const outliner = new Outliner(context)
  for (const { text: block, line, level, body } of blocksOf(text)) {
    const tags = [...block.matchAll(TAG)].map(([, long, short = '']) => long ?? short)
    const name = (block.replace(TAG, '').trim() || block).replace(PAGE_LINK, '$1')
    const isTodo = isTask(name) || body.some(({ text }) => PLANNING_LINE.test(text))
    const draft = isTodo ? { ...draftOfHeadline(name, line, USUAL_KEYWORDS), tags } : null
    if (draft) outliner.todo(draft, level)
    else if (name) outliner.heading({ name, line, tags }, level)
    else outliner.closeFrom(level)
    readBody(body, draft, outliner, context.options.timeZone)
  }
  outliner.end()
}

/** The first block holds the page's properties. */
function blocksOf(text: string): Entry[] {
  const blocks: Entry[] = [{ text: '', line: 0, level: 0, body: [] }]
  let inCode = false
  for (const [written, line] of filledLines(text)) {
    const block = inCode || hasCheckbox(written) ? undefined : BLOCK.exec(written)?.[1]
    const level = written.startsWith('#') ? 0 : indentOf(written) + 1
    if (/^\s*(- )?```[^`]*$/.test(written)) inCode = !inCode
    if (block === undefined) blocks.at(-1)?.body.push({ text: written, line })
    else if (/^(```|[\w.-]+:: )/.test(block))
      blocks.push({ text: '', line, level, body: [{ text: block, line }] })
    else blocks.push({ text: block.trim(), line, level, body: [] })
  }
  return blocks
}
