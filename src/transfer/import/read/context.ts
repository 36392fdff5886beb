import { type Message, msg } from '@/i18n/message'
import { LIMITS } from '@/model/limits'
import type { ParsedList, ReadOptions } from '@/model/transfer/parsed-file'
import type { Warning } from '@/model/transfer/warnings'
import type { Draft, Place } from './draft'
import { checkCount } from './refusals'

/** What a reader is given: the options, and somewhere to put the todos, lists and warnings that it finds. */
export class ReadContext {
  readonly drafts: Draft[] = []
  /** Lists that the file declares, which are kept even when empty. */
  readonly lists: ParsedList[] = []
  readonly warnings: Warning[] = []
  skipped = 0
  encoding: string | null = null
  /** The file being read, while it is one of several in a zip. */
  file: string | undefined

  constructor(readonly options: ReadOptions) {}

  get mostTodos(): number {
    return this.options.isUnlimited ? Number.POSITIVE_INFINITY : LIMITS.importTodos
  }

  add(draft: Draft): Draft {
    checkCount(this.drafts.length + this.skipped + 1, this.mostTodos)
    draft.file = this.file
    this.drafts.push(draft)
    return draft
  }

  addList(list: Partial<ParsedList> & { name: string }): ParsedList {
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
    checkCount(this.skipped, this.mostTodos)
    this.warn(place, message)
  }
}
