import { msg } from '@/i18n/message'
import { orderAfter } from '@/lists/edit'
import { TooLarge } from '@/model/errors'
import { newId } from '@/model/ids'
import { canEdit, type List } from '@/model/list'
import { LARGEST_ORDER } from '@/model/todo/order'
import type { OutlinedFile, ParsedList } from '@/model/transfer/parsed-file'
import { groupBy } from '../group-by'
import type { ExistingData } from './duplicates'

/** Every page carries the sidebar, so a column mistaken for the list's name must not fill it. */
const MAX_NEW_LISTS = 2000

export interface Destination {
  id: string
  name: string
  isNew: boolean
  from: ParsedList
}

export type NewList = Pick<List, 'id' | 'name' | 'order' | 'sort' | 'layout'> &
  Pick<ParsedList, 'muted' | 'deletedAt'>

/** todo.txt writes "Back garden" as `+Back-garden`. */
const comparable = (name: string, { format }: OutlinedFile): string =>
  (format === 'todotxt' ? name.replace(/\s+/g, '-') : name).normalize('NFC').toLowerCase()

/** Where each of a file's lists leads, by its key. No list is used twice, so two of one name stay two. */
export function findDestinations(parsed: OutlinedFile, { lists }: ExistingData): Map<string, Destination> {
  const editable = new Map(
    lists.filter((list) => canEdit(list) && !list.inbox).map((list) => [list.id, list]),
  )
  const idsInFile = new Set(parsed.lists.filter((list) => list.deletedAt === null).map(({ id }) => id))

  // The user's own list comes before someone else's of the same name.
  const ownFirst = [...editable.values()].sort(
    (a, b) => Number(b.role === 'owner') - Number(a.role === 'owner'),
  )
  const notInFile = ownFirst.filter(({ id }) => !idsInFile.has(id))
  const byName = groupBy(notInFile, (list) => [comparable(list.name, parsed), list])
  const inbox = lists.find((list) => list.inbox)

  function existing(from: ParsedList): List | undefined {
    if (from.inbox) return inbox
    if (from.deletedAt !== null) return undefined
    return editable.get(from.id ?? '') ?? byName.get(comparable(from.name, parsed))?.shift()
  }

  return new Map(
    parsed.lists.map((from) => {
      const list = existing(from)
      return [from.key, { id: list?.id ?? newId(), name: list?.name ?? from.name, isNew: !list, from }]
    }),
  )
}

/** The lists to create: those that get a todo, and empty ones that the user does not have in any form. */
export function listsToCreate(
  parsed: OutlinedFile,
  destinations: Destination[],
  filledIds: Set<string>,
  { lists, trashedLists }: ExistingData,
): NewList[] {
  const usedKeys = new Set(parsed.todos.map(({ listKey }) => listKey))
  const existingIds = new Set<string | null>(lists.map(({ id }) => id))
  const trashedNames = new Set(trashedLists.map(({ name }) => name))
  const exists = ({ id, name, deletedAt }: ParsedList): boolean =>
    existingIds.has(id) || (deletedAt !== null && trashedNames.has(name))
  const wanted = destinations
    .filter(
      ({ id, isNew, from }) => isNew && (filledIds.has(id) || !(usedKeys.has(from.key) || exists(from))),
    )
    .sort((a, b) => byOrder(a.from, b.from))
  if (wanted.length > MAX_NEW_LISTS && !parsed.isUnlimited) {
    throw new TooLarge(msg('import.tooLarge.lists', { most: MAX_NEW_LISTS }))
  }

  const keepsOrders = lists.length === 1 && wanted.every(({ from }) => hasOrder(from))
  const first = orderAfter(lists)
  return wanted.map(({ id, name, from: { order, sort, layout, muted, deletedAt } }, index) => ({
    id,
    name,
    layout,
    muted,
    deletedAt,
    sort: sort ?? 'manual',
    order: keepsOrders && order !== null ? order : first + index,
  }))
}

interface Ordered {
  order: number | null
}

export const hasOrder = ({ order }: Ordered): boolean => order !== null && Math.abs(order) <= LARGEST_ORDER

/** What has no order comes last. */
export const byOrder = (a: Ordered, b: Ordered): number =>
  (a.order ?? Number.MAX_VALUE) - (b.order ?? Number.MAX_VALUE)
