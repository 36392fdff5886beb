import { msg } from '@/i18n/message'
import { LIMITS } from '@/model/limits'
import { cleanLine, shorten } from '@/model/text'
import type { PlainList } from '@/model/transfer/parsed-file'
import { type Draft, excerpt, type Findings } from './draft'

const comparable = (name: string): string => (cleanLine(name) || 'Inbox').normalize('NFC').toLowerCase()

/** Finds each todo's list, adding lists as they are first named. Names match in any letter case. */
export function listFinder(found: Findings): (draft: Draft) => PlainList {
  const byName = new Map<string, PlainList>()
  const admit = (list: PlainList, draft: Draft | null): PlainList => {
    if (list.inbox) byName.set('inbox', list)
    else if (comparable(list.name) !== 'inbox') byName.set(comparable(list.name), list)
    const name = cleanLine(list.name) || 'Inbox'
    list.name = shorten(name.slice(0, LIMITS.listName * 2 + 1), LIMITS.listName)
    if (list.name !== name) found.warn(draft, msg('import.warnings.longListName', { name: excerpt(name) }))
    return list
  }
  for (const list of found.lists) admit(list, null)

  return (draft) => {
    if (draft.list && typeof draft.list === 'object') return draft.list
    const name = cleanLine(draft.list ?? '')
    return byName.get(comparable(name)) ?? admit(found.addList({ name }), draft)
  }
}
