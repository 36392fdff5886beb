import { msg } from '@/i18n/message'
import type { ReadContext } from '@/transfer/import/read/context'
import { addNote, excerpt } from '@/transfer/import/read/draft'
import { countBreaks } from '@/transfer/import/read/lines'

const FRONT_MATTER = /^\s*---[ \t]*\n(.*?)\n(?:---|\.\.\.)[ \t]*(?=\n|$)/s
const YAML_START = /^\s*(#.*\n\s*)*[\p{L}"'][^\n:]*:(\s|$)/u
/** Code comes first, since a comment inside it is not one. A comment left open matches to the end, and is kept. */
const CODE_OR_COMMENT =
  /^[ \t]*(```|~~~).*?(?:\1|(?!.))|`[^`\n]+`|<!--.*?(?:-->|(?!.))|%%[^\n]*?%%|(?<!\S)%%.*?(?:%%|(?!.))/gms
const CLOSED_COMMENT = /^(?:<!--(.*)-->|%%(.*)%%)$/s

interface Comment {
  text: string
  line: number
}

/** The YAML between the rules at the top of a note. A list between two rules is not that. */
export function frontMatterOf(text: string): string {
  const [whole = '', inside = ''] = FRONT_MATTER.exec(text) ?? []
  return YAML_START.test(inside) && !/^[-*+] \[.\] /m.test(inside) ? whole : ''
}

/** Hands `read` the text without front matter and comments. A comment on a todo's own line becomes its note. */
export function readVisible(text: string, context: ReadContext, read: (visible: string) => void): void {
  const { visible, comments } = separate(text)
  const before = context.drafts.length
  read(visible)
  const drafts = new Map(context.drafts.slice(before).map((draft) => [draft.line, draft]))
  const leftOut: Comment[] = []
  for (const comment of comments) {
    const draft = drafts.get(comment.line)
    if (draft) addNote(draft, comment.text)
    else leftOut.push(comment)
  }
  const [first] = leftOut
  if (first)
    context.warn(first, msg('import.markdown.comments', { count: leftOut.length, text: excerpt(first.text) }))
}

/** Every line that stays keeps its number. */
function separate(text: string): { visible: string; comments: Comment[] } {
  const frontMatter = frontMatterOf(text)
  const body = blank(frontMatter) + text.slice(frontMatter.length)
  const comments: Comment[] = []
  let line = 1
  let counted = 0
  const visible = body.replace(CODE_OR_COMMENT, (found: string, _, at: number) => {
    const [, html, obsidian] = CLOSED_COMMENT.exec(found) ?? []
    const comment = (html ?? obsidian)?.trim()
    if (comment === undefined) return found
    line += countBreaks(body.slice(counted, at))
    counted = at
    if (comment && !/^kanban[\w-]*:/.test(comment)) comments.push({ text: comment, line })
    return blank(found)
  })
  return { visible, comments }
}

const blank = (text: string): string => '\n'.repeat(countBreaks(text))
