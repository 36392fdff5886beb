import type { Reader } from '@/db/database'
import { msg } from '@/i18n/message'
import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import type { OutlinedFile, ParsedSection } from '@/model/transfer/parsed-file'
import type { Warning } from '@/model/transfer/warnings'
import { existingSections } from '../existing-sections'
import { byOrder, type Destination, hasOrder } from './destinations'
import type { NewTodo } from './new-todos'
import { excerpt } from './read/draft'
import { comparableName } from './read/sections'

interface Placed {
  id: string
  listId: string
}

export interface NewSection extends Placed {
  name: string
  order: number
}

export interface SectionPlan {
  /** Where each of the file's sections leads, by its key. */
  byKey: Map<string, Placed>
  newSections: NewSection[]
  warnings: Warning[]
}

/** Sections are matched as lists are. Those to create are the ones that get a todo, and empty ones. */
export async function planSections(
  reader: Reader,
  parsed: OutlinedFile,
  destinations: Destination[],
  newTodos: NewTodo[],
): Promise<SectionPlan> {
  const sectioned = destinations.filter(({ from }) => from.sections.length > 0)
  const existing = await existingSections(reader, sectioned)
  const usedKeys = new Set(parsed.todos.map(({ sectionKey }) => sectionKey))
  const filledKeys = new Set(newTodos.map(({ source }) => source.sectionKey))
  const plan: SectionPlan = { byKey: new Map(), newSections: [], warnings: [] }

  for (const { id: listId, name: listName, from } of sectioned) {
    const present = existing.get(listId) ?? []
    const wanted: ParsedSection[] = []
    const match = matcher(present, from.sections)
    for (const section of from.sections.toSorted(byOrder)) {
      const id = match(section)
      if (id) plan.byKey.set(section.key, { id, listId })
      else if (filledKeys.has(section.key) || !usedKeys.has(section.key)) wanted.push(section)
    }

    const room = Math.max(LIMITS.sections - present.length, 0)
    const keepsOrders = present.length === 0 && wanted.every(hasOrder)
    const first = Math.floor(present.at(-1)?.order ?? 0) + 1
    for (const [index, { key, name, order }] of wanted.slice(0, room).entries()) {
      const section = { id: newId(), listId, name, order: keepsOrders ? (order ?? 0) : first + index }
      plan.byKey.set(key, section)
      plan.newSections.push(section)
    }
    for (const { name } of wanted.slice(room)) {
      const values = { name: excerpt(name), list: excerpt(listName), most: LIMITS.sections }
      plan.warnings.push({ line: null, message: msg('import.warnings.tooManySections', values) })
    }
  }
  return plan
}

/** By id, or else by name. No section is used twice, so two of one name stay two. */
function matcher(
  present: { id: string; name: string }[],
  inFile: ParsedSection[],
): (section: ParsedSection) => string | undefined {
  const presentIds = new Set(present.map(({ id }) => id))
  const idsInFile = new Set(inFile.map(({ id }) => id))
  const free = present.filter(({ id }) => !idsInFile.has(id))
  return ({ id, name }) => {
    if (id && presentIds.has(id)) return id
    const at = free.findIndex((section) => comparableName(section.name) === comparableName(name))
    return at === -1 ? undefined : free.splice(at, 1)[0]?.id
  }
}
