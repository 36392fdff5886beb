import type { Language } from '@/i18n/language'
import { type Message, msg } from '@/i18n/message'
import { languageFor } from '@/languages'
import { LIMITS } from '@/model/limits'
import { cleanLine, shorten } from '@/model/text'
import type { ParsedList, ParsedSearch, ParsedSection, ReadOptions } from '@/model/transfer/parsed-file'
import type { Warning } from '@/model/transfer/warnings'
import { type Draft, excerpt, type Place } from './draft'
import { checkCount } from './refusals'

/** What a reader is given: the options, and somewhere to put the todos, lists and warnings that it finds. */
export class ReadContext {
  readonly drafts: Draft[] = []
  /** Lists that the file declares, which are kept even when empty. */
  readonly lists: ParsedList[] = []
  readonly searches: ParsedSearch[] = []
  readonly warnings: Warning[] = []
  skipped = 0
  encoding: string | null = null
  /** The file being read, while it is one of several in a zip. */
  file: string | undefined

  constructor(readonly options: ReadOptions) {}

  /** The one that labels in the notes are written in. */
  get language(): Language {
    return languageFor(this.options.language ?? 'en')
  }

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
    const added: ParsedList = {
      key: String(this.lists.length + 1),
      id: null,
      inbox: /^(inbox)?$/i.test(list.name.trim()),
      order: null,
      sort: null,
      layout: 'list',
      deletedAt: null,
      sections: [],
      ...list,
    }
    this.lists.push(added)
    return added
  }

  /** A section that the file declares is kept even when empty. */
  addSection(list: ParsedList, section: Partial<ParsedSection> & { name: string }): ParsedSection {
    const name = this.fitName(section.name, LIMITS.listName)
    const added = { key: `${list.key}.${list.sections.length + 1}`, id: null, order: null, ...section, name }
    list.sections.push(added)
    return added
  }

  addSearch(search: ParsedSearch): void {
    this.searches.push({ ...search, name: this.fitName(search.name, LIMITS.searchName) })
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

  skipDeleted(place: Place, title: string, app: string): void {
    this.skip(place, msg('import.warnings.deletedIn', { title: excerpt(title), app }))
  }

  private fitName(written: string, most: number): string {
    const name = cleanLine(written) || 'Untitled'
    const fitted = shorten(name.slice(0, most * 2 + 1), most)
    if (fitted !== name) this.warn(null, msg('import.warnings.longName', { name: excerpt(name), most }))
    return fitted
  }
}
