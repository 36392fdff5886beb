import type { Priority } from '@/model/todo/todo'
import { type Draft, keepInNotes } from '@/transfer/import/read/draft'

/** Whether each keyword closes a todo. */
export type Keywords = Map<string, boolean>

const DECLARATION = /^#\+(?:SEQ_|TYP_)?TODO:(.*)/gim
const PRIORITY = /(?:^|\s)\[#([A-Z])\](?=\s|$)/
const PRIORITIES: Record<string, Priority> = { A: 'high', B: 'medium' }
/** These say no more than open or done. */
const PLAIN = ['TODO', 'LATER', 'DONE']

/** Most people declare theirs in the editor's settings, which the file does not carry. */
export const USUAL_KEYWORDS: Keywords = new Map([
  ...'TODO NEXT NOW LATER DOING STARTED STRT IN-PROGRESS INPROGRESS WAIT WAITING HOLD SOMEDAY PROJ'
    .split(' ')
    .map((word) => [word, false] as const),
  ...['DONE', 'CANCELED', 'CANCELLED', 'KILL'].map((word) => [word, true] as const),
])

/** In `#+TODO: A(a) B | C`, those after the bar are done. With no bar, the last is. */
export function keywordsOf(text: string): Keywords {
  const keywords = new Map(USUAL_KEYWORDS)
  for (const [, declared = ''] of text.matchAll(DECLARATION)) {
    const words: string[] = declared.replace(/\([^()]*\)/g, '').match(/\||[^\s|]+/g) ?? []
    const firstDone = words.includes('|') ? words.indexOf('|') : words.length - 1
    for (const [index, word] of words.entries()) if (word !== '|') keywords.set(word, index >= firstDone)
  }
  return keywords
}

export const firstWord = (text: string): string => text.split(/\s/, 1)[0] ?? ''

/** The todo of a headline such as `TODO [#A] Ring Ben`. */
export function draftOfHeadline(headline: string, line: number, keywords: Keywords): Draft {
  const keyword = keywords.has(firstWord(headline)) ? firstWord(headline) : ''
  const title = headline.slice(keyword.length)
  const letter = PRIORITY.exec(title)?.[1]
  const draft: Draft = {
    title: title.replace(PRIORITY, '').trim(),
    line,
    completed: keywords.get(keyword),
    priority: letter ? (PRIORITIES[letter] ?? 'low') : null,
  }
  if (!PLAIN.includes(keyword)) keepInNotes(draft, 'Status', keyword.toLowerCase())
  return draft
}
