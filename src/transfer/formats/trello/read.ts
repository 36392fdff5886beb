import { msg } from '@/i18n/message'
import { groupBy } from '@/transfer/group-by'
import type { ReadContext } from '@/transfer/import/read/context'
import type { Importer } from '@/transfer/import/read/importer'
import { type JsonObject, sortedBy } from '@/transfer/import/read/json'
import { keepDescription } from '@/transfer/import/read/list-description'
import { type Board, readCard } from './card'

export const trelloImporter: Importer<JsonObject[]> = {
  format: 'trello',
  detect: ({ json }) =>
    json?.length && json.every((entry) => isBoard(entry) || isCard(entry)) ? json : null,
  read(_, context, entries) {
    for (const entry of entries) {
      if (isBoard(entry)) readBoard(entry, context)
      else readSingleCard(entry, context)
    }
  },
}

const isCard = (entry: JsonObject): boolean => entry.has('name') && entry.has('idlist')

function isBoard(entry: JsonObject): boolean {
  if (!entry.has('cards') || !entry.has('lists')) return false
  const cards = entry.entries('cards')
  return cards.length > 0 ? cards.some(isCard) : entry.has('closed')
}

/** What a board keeps beside its cards. A card that was exported alone keeps the same inside it. */
function boardOf(source: JsonObject): Board {
  const byId = (name: string): Map<string, JsonObject> =>
    new Map(source.entries(name).map((entry) => [entry.text('id'), entry]))
  const comments = source.entries('actions').filter((action) => action.word('type') === 'commentcard')
  const cardOf = (action: JsonObject): string => action.entry('data')?.entry('card')?.text('id') ?? ''
  return {
    labels: byId('labels'),
    members: byId('members'),
    customFields: byId('customfields'),
    checklists: byId('checklists'),
    checklistsByCard: groupBy(source.entries('checklists'), (list) => [list.text('idcard'), list]),
    comments: groupBy(comments, (action) => [cardOf(action), action]),
  }
}

function readBoard(source: JsonObject, context: ReadContext): void {
  const board = boardOf(source)
  const list = context.addList({ name: source.text('name'), layout: 'board' })
  const cards = groupBy(sortedBy(source.entries('cards'), 'pos'), (card) => [card.text('idlist'), card])
  keepDescription(list, source.text('desc'), source, context)

  let archived = 0
  for (const column of sortedBy(source.entries('lists'), 'pos')) {
    const own = cards.get(column.text('id')) ?? []
    cards.delete(column.text('id'))
    if (column.isTrue('closed') && own.length === 0) continue
    const section = context.addSection(list, { name: column.text('name') })
    for (const card of own) {
      const isArchived = column.isTrue('closed') || card.isTrue('closed')
      if (isArchived) archived += 1
      readCard(card, board, { list, section, isArchived }, context)
    }
  }
  for (const card of [...cards.values()].flat())
    readCard(card, board, { list, isArchived: card.isTrue('closed') }, context)
  if (archived > 0) context.warn(null, msg('import.trello.archived', { count: archived }))
}

/** Only the card's history names its board and its column. */
function readSingleCard(card: JsonObject, context: ReadContext): void {
  const history = [card, ...card.entries('actions').flatMap((action) => action.entries('data'))]
  const nameOf = (id: string, ...fields: string[]): string | undefined =>
    history
      .flatMap((data) => fields.flatMap((field) => data.entries(field)))
      .find((entry) => entry.text('id') === id && entry.has('name'))
      ?.text('name')
  const list = nameOf(card.text('idboard'), 'board')
  const section = nameOf(card.text('idlist'), 'list', 'listafter')
  const isArchived = card.isTrue('closed')
  readCard(card, boardOf(card), { list, section, isArchived }, context)
  if (isArchived) context.warn(card, msg('import.trello.archived', { count: 1 }))
}
