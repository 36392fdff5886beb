import { type Message, type MessageKey, msg } from '@/i18n/message'
import { Invalid, TooLarge } from '@/model/errors'
import { LIMITS } from '@/model/limits'
import { cleanLine, shorten } from '@/model/text'
import type { PlainList, PlainTodo, ReadOptions } from '@/model/transfer/parsed-file'
import type { Warning } from '@/model/transfer/warnings'

/** Something the user wrote that goes into the notes, as "Label: text". */
export interface Leftover {
  label: string
  text: string
  /** Why its field could not take it, in a sentence about `label` and `text`. Without one, there is no such field. */
  problem?: Message
}

/** A todo as a format's reader finds it. Nothing in it has been checked yet. */
export interface Draft extends Partial<Omit<PlainTodo, 'key' | `${string}Key`>> {
  title: string
  line: number
  /** The name of the file, when it is one of several in a zip. */
  file?: string
  /** A bare name stands for the one list of that name. */
  list?: string | PlainList | null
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
}

export type Place = Pick<Draft, 'line' | 'file'>

/** What a reader has found so far. */
export class Findings {
  readonly drafts: Draft[] = []
  /** Lists that the file declares, which are kept even when empty. */
  readonly lists: PlainList[] = []
  readonly warnings: Warning[] = []
  skipped = 0
  encoding: string | null = null
  file: string | undefined

  constructor(readonly options: ReadOptions) {}

  add(draft: Draft): Draft {
    checkCount(this.drafts.length + this.skipped + 1)
    draft.file = this.file
    this.drafts.push(draft)
    return draft
  }

  addList(list: Partial<PlainList> & { name: string }): PlainList {
    const added = {
      key: String(this.lists.length + 1),
      id: null,
      inbox: /^(inbox)?$/i.test(list.name.trim()),
      order: null,
      sort: null,
      deletedAt: null,
      ...list,
    }
    this.lists.push(added)
    return added
  }

  warn(place: Place | null, message: Message): void {
    const file = place?.file ?? this.file
    this.warnings.push({
      line: place?.line ?? null,
      message: file ? msg('import.warnings.inFile', { message, file }) : message,
    })
  }

  skip(place: Place, message: Message): void {
    this.skipped += 1
    checkCount(this.skipped)
    this.warn(place, message)
  }
}

export function leave(draft: Draft, label: string, text: string | null | undefined, problem?: Message): void {
  if (!text?.trim()) return
  draft.leftovers ??= []
  draft.leftovers.push({ label, text, problem })
}

export function addNote(draft: Draft, text: string, gap = '\n\n'): void {
  if (text.trim()) draft.notes = draft.notes ? draft.notes + gap + text : text
}

export const NOT_A_DATE = msg('import.keptInNotes.notADate')
export const NOT_A_REPEAT = msg('import.keptInNotes.notARepeat')
export const NOT_A_PRIORITY = msg('import.keptInNotes.notAPriority')

/** As much of a text as a message quotes. */
export const excerpt = (text: string): string => shorten(cleanLine(text.slice(0, 200)), 60)

export const refusal = (sentence: Message): Invalid => new Invalid({ file: sentence })

export const isUuid = (text: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)

export function checkCount(todos: number): void {
  if (todos > LIMITS.importTodos) throw tooMany()
}

export function tooMany(): TooLarge {
  return new TooLarge(msg('import.tooLarge.todos', { most: LIMITS.importTodos }))
}

export function checkSize(bytes: number, key: MessageKey): void {
  if (bytes <= LIMITS.importBytes) return
  const megabytes = LIMITS.importBytes / 1024 / 1024
  throw new TooLarge(msg(key, { megabytes }))
}
