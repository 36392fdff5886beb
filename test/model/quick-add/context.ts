import { type QuickAdd, type QuickAddContext, readQuickAdd } from '@/model/quick-add'
import { setPhrasebookSource } from '@/model/quick-add/phrasebook'
import { storedPhrasebook } from '@/todos/phrasebooks'

setPhrasebookSource(storedPhrasebook)

/** A Wednesday morning. */
export const CONTEXT: QuickAddContext = {
  now: { date: '2027-03-10', time: '10:00' },
  dateOrder: 'dmy',
  weekStart: 'monday',
  timeFormat: '24h',
  lists: [
    { id: 'home', name: 'Home' },
    { id: 'office', name: 'Home office' },
    { id: 'cafe', name: 'Café' },
    { id: 'party', name: 'Party on Friday' },
  ],
  people: (listId) =>
    listId === 'cafe' ? [{ id: 'zoe', username: 'Zoë' }] : [{ id: 'kim', username: 'kim' }],
}

export function read(text: string, changes: Partial<QuickAddContext> = {}): QuickAdd {
  return readQuickAdd(text, { ...CONTEXT, ...changes })
}

/** Splits a table of `a | b` lines into rows. */
export function rows(table: string): string[][] {
  const lines = table.trim().split('\n')
  return lines.map((line) => line.split('|').map((cell) => cell.trim()))
}
