import { all, type Component, DamagedCalendar, first, parseComponents, textOf } from './lines'
import { CalendarTimes } from './times'

/** A text that cannot be a todo's resource, with the precondition of RFC 4791 that it fails. */
export class InvalidResource extends Error {
  constructor(
    readonly precondition:
      | 'valid-calendar-data'
      | 'valid-calendar-object-resource'
      | 'supported-calendar-component',
    message: string,
  ) {
    super(message)
  }
}

export interface Resource {
  calendar: Component
  master: Component
  /** The VTODOs that stand for single occurrences of the master. */
  overrides: Component[]
  times: CalendarTimes
}

export function parseResource(text: string, timeZone: string): Resource {
  const calendar = onlyCalendar(text)
  if (calendar.components.some(({ name }) => /^V(EVENT|JOURNAL|FREEBUSY)$/.test(name)))
    throw new InvalidResource('supported-calendar-component', 'A list holds only todos.')

  const todos = calendar.components.filter(({ name }) => name === 'VTODO')
  const masters = todos.filter((todo) => !first(todo, 'RECURRENCE-ID'))
  const master = masters[0] ?? todos[0]
  const uids = new Set(todos.map((todo) => textOf(todo, 'UID')))
  if (!master || masters.length > 1 || uids.size > 1 || uids.has('') || all(master, 'UID').length > 1)
    throw new InvalidResource('valid-calendar-object-resource', 'A resource holds one todo, with one UID.')

  const overrides = todos.filter((todo) => todo !== master)
  return { calendar, master, overrides, times: new CalendarTimes(calendar, timeZone) }
}

function onlyCalendar(text: string): Component {
  try {
    const [calendar, ...others] = parseComponents(text).components
    if (calendar?.name === 'VCALENDAR' && others.length === 0) return calendar
  } catch (error) {
    if (!(error instanceof DamagedCalendar)) throw error
    throw new InvalidResource('valid-calendar-data', `${error.message}.`)
  }
  throw new InvalidResource('valid-calendar-data', 'The body is not one VCALENDAR.')
}
