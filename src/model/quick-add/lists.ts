import { canEdit, type List } from '../list'
import type { User } from '../user'

/** The lists that `+` offers, by the names that the user sees. */
export function offeredLists(lists: List[], { inboxName }: User): Pick<List, 'id' | 'name'>[] {
  return lists.filter(canEdit).map(({ id, name, inbox }) => ({ id, name: (inbox && inboxName) || name }))
}

/** The lists that `+` can name. "+Inbox" works in any language, as scripts rely on it. */
export function typableLists(lists: List[], user: User): Pick<List, 'id' | 'name'>[] {
  const translated = offeredLists(lists, user).filter(
    ({ id, name }) => id === user.inboxId && name !== 'Inbox',
  )
  return [...lists.filter(canEdit), ...translated]
}
