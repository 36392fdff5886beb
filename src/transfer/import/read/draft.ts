import { type Message, msg } from '@/i18n/message'
import { cleanLine, shorten } from '@/model/text'
import type { ParsedComment, ParsedList, ParsedSection, ParsedTodo } from '@/model/transfer/parsed-file'

/** Something the user wrote that goes into the notes, as "Label: text". */
export interface Leftover {
  label: string
  text: string
  /** Why its field could not take it, in a sentence about `label` and `text`. Without one, there is no such field. */
  problem?: Message
  /** The reader has warned once for the whole file. */
  isQuiet?: boolean
  /** Earlier versions did not keep it, or keeping it depends on an answer, so it is no part of the key. */
  isOutsideKey?: boolean
}

/** Its times are as the file wrote them. */
export type DraftComment = Partial<ParsedComment> & { text: string }

/** Those of a key's fields that some reader has come to read differently. */
export type FormerReading = Partial<Pick<ParsedTodo, 'notes' | 'tags' | 'completed' | 'dueDate' | 'dueTime'>>

/** A todo as a format's reader finds it. Nothing in it has been checked yet. */
export interface Draft extends Partial<Omit<ParsedTodo, 'key' | 'comments' | `${string}Key`>> {
  title: string
  line: number
  /** Set for an importer that has `formerly`. */
  formerKey?: string
  /** The name of the file, when it is one of several in a zip. */
  file?: string
  /** A bare name stands for the one list of that name. */
  list?: string | ParsedList | null
  /** A bare name stands for its list's section of that name, which is added if need be. */
  section?: string | ParsedSection | null
  comments?: DraftComment[]
  /** More notes, from a file of their own. No part of the key, as the same todo may come without that file. */
  body?: string
  /** Its id, which the file's other entries call it by, and which means the same todo in any file. */
  ref?: string | null
  parent?: string | Draft | null
  successorRef?: string | null
  deletedWithRef?: string | null
  /** Stands in for the due date in the key, where the date depends on the day of the import. */
  duePhrase?: string
  /** The list's name where only the file's name gives it. Empty if the file came without one. */
  namedByFile?: string
  leftovers?: Leftover[]
  /** Texts that now have a field. Earlier versions kept them in the notes, so they are still part of the key. */
  formerLeftovers?: string[]
  /**
   * What earlier versions of this same reader made of a field that it now reads differently. The key is made from
   * these, so that a file imported then is still recognised. A format that another importer used to take names
   * that one instead, in `Importer.formerly`.
   */
  former?: FormerReading
}

export type Place = Pick<Draft, 'line' | 'file'>

/** Keeps a text that no field can take. A label among `import.labels` is written in the user's language. */
export function keepInNotes(
  draft: Draft,
  label: string,
  text: string | null | undefined,
  problem?: Message,
): void {
  if (!text?.trim()) return
  draft.leftovers ??= []
  draft.leftovers.push({ label, text, problem })
}

/** Keeps a text that earlier versions dropped, without changing the todo's key. */
export function keepOutsideKey(draft: Draft, label: string, text: string, problem?: Message): void {
  if (!text.trim()) return
  draft.leftovers ??= []
  draft.leftovers.push({ label, text, problem, isOutsideKey: true })
}

/** Marks texts that now have a field as ones that earlier versions kept in the notes. */
export function wereInNotes(draft: Draft, ...texts: string[]): void {
  draft.formerLeftovers = [...(draft.formerLeftovers ?? []), ...texts.filter(Boolean)]
}

export function addNote(draft: Draft, text: string, gap = '\n\n'): void {
  if (text.trim()) draft.notes = draft.notes ? draft.notes + gap + text : text
}

export const NOT_A_DATE = msg('import.keptInNotes.notADate')
export const NOT_A_REPEAT = msg('import.keptInNotes.notARepeat')
export const NOT_REMINDERS = msg('import.keptInNotes.notReminders')
export const NOT_A_PRIORITY = msg('import.keptInNotes.notAPriority')

/** As much of a text as a message quotes. */
export const excerpt = (text: string): string => shorten(cleanLine(text.slice(0, 200)), 60)

export const isUuid = (text: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)
