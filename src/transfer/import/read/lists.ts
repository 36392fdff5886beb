import { msg } from '@/i18n/message'
import { LIMITS } from '@/model/limits'
import { cleanLine, shorten } from '@/model/text'
import type { ParsedList } from '@/model/transfer/parsed-file'
import type { ReadContext } from './context'
import { type Draft, excerpt } from './draft'

const comparable = (name: string): string => (cleanLine(name) || 'Inbox').normalize('NFC').toLowerCase()

/** Finds each todo's list, adding lists as they are first named. Names match in any letter case. */
export function listFinder(context: ReadContext): (draft: Draft) => ParsedList {
  const byName = new Map<string, ParsedList>()
  const register = (list: ParsedList, draft: Draft | null): ParsedList => {
    if (list.inbox) byName.set('inbox', list)
    else if (comparable(list.name) !== 'inbox') byName.set(comparable(list.name), list)
    const name = cleanLine(list.name) || 'Inbox'
    list.name = shorten(name.slice(0, LIMITS.listName * 2 + 1), LIMITS.listName)
    if (list.name !== name) context.warn(draft, msg('import.warnings.longListName', { name: excerpt(name) }))
    return list
  }
  for (const list of context.lists) register(list, null)

  return (draft) => {
    if (draft.list && typeof draft.list === 'object') return draft.list
    const name = cleanLine(draft.list ?? '')
    return byName.get(comparable(name)) ?? register(context.addList({ name }), draft)
  }
}
