import { hash } from 'node:crypto'
import { readMoment } from '@/model/dates/moments'
import { LIMITS } from '@/model/limits'
import { cleanTags, isLongerThan } from '@/model/text'
import type { ParsedList, ParsedTodo } from '@/model/transfer/parsed-file'
import { type Draft, type FormerReading, isUuid } from './draft'

/** A shorter id may well mean another todo in another file. */
const GLOBAL_REF_LENGTH = 16

/** Equal entries are numbered, so that two equal lines stay two todos however often the file comes. */
export function keyMaker(): (draft: Draft, todo: ParsedTodo, list: ParsedList) => string {
  const seen = new Map<string, number>()
  return (draft, todo, list) => {
    const fingerprint = fileMark(draft) + fingerprintOf(globalRef(draft) ?? contentOf(draft, todo, list))
    const count = (seen.get(fingerprint) ?? 0) + 1
    seen.set(fingerprint, count)
    return `${fingerprint}.${count}`
  }
}

/** The key of the first todo in a file that has this UUID. */
export const keyOfId = (id: string): string => `${fingerprintOf(id)}.1`

const fingerprintOf = (text: string): string => hash('sha256', text, 'base64url').slice(0, 22)

/** A name from outside the content stands apart in the key, since the same file may come without it. */
function fileMark({ namedByFile }: Draft): string {
  if (namedByFile === undefined) return ''
  return namedByFile ? `${fingerprintOf(comparable(namedByFile))}@` : '@'
}

/** The key that a todo would have if its file had come without a name. */
export const keyWithoutFilename = (key: string): string => key.slice(Math.max(key.indexOf('@'), 0))

function globalRef({ ref }: Draft): string | null {
  if (!ref || ref.length < GLOBAL_REF_LENGTH) return null
  return isUuid(ref) ? ref.toLowerCase() : ref
}

/** Leaves out what saving again may change: case, spacing, headers, their order, and how dates and numbers look. */
function contentOf(draft: Draft, todo: ParsedTodo, list: ParsedList): string {
  const { former = {} } = draft
  const { title, notes, tags, completed, dueDate, dueTime, repeat } = {
    ...todo,
    notes: draft.notes,
    dueDate: draft.dueDate,
    ...former,
  }
  const listName = list.inbox || draft.namedByFile !== undefined ? '' : list.name
  const place = todo.parentKey ? keyWithoutFilename(todo.parentKey) : listName
  const due = draft.duePhrase ?? [dueDate, dueTime, repeat].join()
  const inKey = (draft.leftovers ?? []).filter(({ isOutsideKey }) => !isOutsideKey)
  const texts = [...inKey.map(({ text }) => text), ...(draft.formerLeftovers ?? [])]
  const leftovers = texts.filter((text) => !readMoment(text, 'dmy'))
  const parts = [place, title, notes ?? '', due, tagsOf(tags, former), String(completed)]
  return [...parts.map(comparable), ...leftovers.map(withoutMarks).sort()].join('\0')
}

/** Former tags have not been through the checks that the todo's own have. */
function tagsOf(tags: string[], former: FormerReading): string {
  if (!former.tags) return tags.join()
  const fitting = cleanTags(tags).filter((tag) => !isLongerThan(tag, LIMITS.tag))
  return fitting.slice(0, LIMITS.tags).join()
}

const comparable = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/\s+/g, '')

const withoutMarks = (text: string): string => comparable(text).replace(/[.,']/g, '')
