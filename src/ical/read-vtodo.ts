import { daysBetween, isDate } from '@/model/dates/calendar'
import { readInstant } from '@/model/dates/moments'
import type { TodoContent } from '@/model/todo/todo'
import { remindersOf } from './alarms'
import { datesOf, daysLater, repeatOf } from './dates'
import {
  categoriesOf,
  fittingTags,
  isClosed,
  notesOf,
  orderOf,
  parentUidOf,
  priorityOf,
  titleOf,
} from './fields'
import { all, type Component, first, textOf } from './lines'
import { parseResource, type Resource } from './resource'

/** A `TodoEdit` that is always valid: what does not fit a todo is cut short or left out. */
export type VtodoFields = Omit<TodoContent, 'rotate'> & { completed: boolean; order?: number }

/** A VTODO that stands for one occurrence of a series. */
export interface Override {
  /** When the series has that occurrence due. */
  date: string
  completed: boolean
}

export interface Vtodo {
  uid: string
  /** An override of the current occurrence gives its own title and notes, and its due date if it is open. */
  fields: VtodoFields
  completedAt: string | null
  parentUid: string | null
  /** Also one that Tickbox cannot follow, and which `fields.repeat` therefore lacks. */
  hasRule: boolean
  overrides: Override[]
  /** An override completes the current occurrence, though the master may be open. */
  completesOccurrence: boolean
  /** The due dates that completed overrides and EXDATE take out of the series. */
  closedDates: string[]
}

/** Throws `InvalidResource` for a text that is not one todo, and for nothing else. */
export function readVtodo(text: string, { timeZone }: { timeZone: string }): Vtodo {
  return vtodoOf(parseResource(text, timeZone))
}

export function vtodoOf(resource: Resource): Vtodo {
  const { master, times } = resource
  const dates = datesOf(master, times)
  const order = orderOf(master)
  const fields: VtodoFields = {
    title: titleOf(master),
    notes: notesOf(master),
    completed: isClosed(master),
    dueDate: dates.due?.dueDate ?? null,
    dueTime: dates.due?.dueTime ?? null,
    startDate: dates.startDate,
    repeat: repeatOf(master, times),
    repeatFrom: /completion/i.test(textOf(master, 'X-TICKBOX-REPEAT-FROM')) ? 'completion' : 'due',
    priority: priorityOf(master),
    tags: fittingTags(categoriesOf(master)),
    reminders: remindersOf(master, dates, times),
    ...(order !== null && { order }),
  }

  // Occurrences are named by their start, which may be days before they are due.
  const gap = dates.start && dates.due ? daysBetween(dates.start.dueDate, dates.due.dueDate) : 0
  const dueOn = (start = ''): string | null => (isDate(start) ? daysLater(start, gap) : null)
  const overrides = resource.overrides.flatMap((todo) => {
    const date = dueOn(times.due(first(todo, 'RECURRENCE-ID'), todo)?.dueDate)
    return date ? { todo, date, completed: isClosed(todo) } : []
  })
  const struck = all(master, 'EXDATE').flatMap((property) =>
    property.value
      .split(',')
      .flatMap((value) => dueOn(times.due({ ...property, value }, master)?.dueDate) ?? []),
  )
  const current = overrides.find(({ date }) => date === fields.dueDate)
  return {
    uid: textOf(master, 'UID'),
    fields: current ? overridden(fields, current.todo, resource) : fields,
    completedAt: readInstant(textOf(current?.todo ?? master, 'COMPLETED'), times.timeZone),
    parentUid: parentUidOf(master),
    hasRule: first(master, 'RRULE') !== undefined,
    overrides: overrides.map(({ date, completed }) => ({ date, completed })),
    completesOccurrence: current?.completed ?? false,
    closedDates: [...struck, ...overrides.filter(({ completed }) => completed).map(({ date }) => date)],
  }
}

function overridden(fields: VtodoFields, override: Component, { times }: Resource): VtodoFields {
  const { due, startDate } = datesOf(override, times)
  return {
    ...fields,
    ...(first(override, 'SUMMARY') && { title: titleOf(override) }),
    ...(first(override, 'DESCRIPTION') && { notes: notesOf(override) }),
    ...(due && !isClosed(override) && { ...due, startDate }),
  }
}
