import type { Draft, DraftComment } from '@/transfer/import/read/draft'
import { indentOf } from '@/transfer/import/read/lines'
import type { Outliner } from '@/transfer/import/read/outliner'
import { instantOfStamp, PLANNING_LINE, readPlanning, withoutPlanning } from './planning'

export interface Line {
  text: string
  line: number
}

/** A headline or a block, with the lines up to the next. */
export interface Entry extends Line {
  level: number
  body: Line[]
}

const CHECKBOX = /^(?:[-+*]|\d+[.)])\s+\[([ xX-])\]\s+(.*)/
const PROPERTY = /^(?::([\w-]+):|([\w.-]+)::)(?:\s+(.*))?$/
const OWN_PROPERTY =
  /^(id|custom_id|style|last_repeat|repeat_to_state|archive_\w+|ordered|visibility|logging|cookie_data|collapsed|heading|background-color|logseq\..*|(created|updated)-at|todo|doing|done|now|later)$/i
const LOG =
  /^(CLOCK: *\[|[-*] (State "|Note taken on|CLOSING NOTE|Rescheduled from|New deadline from|Refiled on))/
const SETTING = /^#\+(?!caption)\w+:|^#\s+-\*-/i
const BLOCK = /^(#\+(begin|end)_|```)/i
/** Below every headline, so that the next one closes it. */
const CHECKBOX_LEVEL = 1_000_000

/** Reads the lines under a headline, which is a todo if `draft` is given. */
export function readBody(body: Line[], draft: Draft | null, outliner: Outliner, timeZone: string): void {
  const plans: string[] = []
  let note: { comment: DraftComment; indent: number } | undefined
  let isQuoted = false
  for (const { text, line } of body) {
    const content = text.trim()
    if (note && indentOf(text) > note.indent) {
      note.comment.text = `${note.comment.text}\n${content}`.trim()
      continue
    }
    note = undefined
    outliner.closeFrom(CHECKBOX_LEVEL + indentOf(text))
    const [, mark, title] = CHECKBOX.exec(content) ?? []
    if (BLOCK.test(content)) {
      isQuoted = !isQuoted
    } else if (isQuoted) {
      outliner.text(content, line)
    } else if (draft && PLANNING_LINE.test(content)) {
      plans.push(content)
      outliner.text(withoutPlanning(content), line)
    } else if (LOG.test(content)) {
      // Two backslashes lead to what the person said about the change.
      if (!draft || !content.endsWith('\\\\')) continue
      const createdAt = instantOfStamp(content.slice(content.lastIndexOf('[')), timeZone)
      note = { comment: { text: '', createdAt }, indent: indentOf(text) }
      draft.comments ??= []
      draft.comments.push(note.comment)
    } else if (title) {
      outliner.todo({ title, line, completed: /x/i.test(mark ?? '') }, CHECKBOX_LEVEL + indentOf(text))
    } else if (PROPERTY.test(content)) {
      readProperty({ text: content, line }, draft, outliner, timeZone)
    } else if (!SETTING.test(content)) {
      outliner.text(content, line)
    }
  }
  if (draft) readPlanning(draft, plans.join(' '), timeZone)
}

/** The lines that open and close a drawer look like properties with no value. */
function readProperty({ text, line }: Line, draft: Draft | null, outliner: Outliner, timeZone: string): void {
  const [, inDrawer, inBlock = '', value] = PROPERTY.exec(text) ?? []
  const name = inDrawer ?? inBlock
  if (!value || OWN_PROPERTY.test(name)) return
  const createdAt = /^created$/i.test(name) && instantOfStamp(value, timeZone)
  if (!createdAt) outliner.text(`${name}: ${value}`, line)
  else if (draft) draft.createdAt = createdAt
}
