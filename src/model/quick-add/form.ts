import type { WallClock } from '../dates/calendar'
import type { Rule } from '../repeat/rule'
import type { DateOrder, WeekStart } from '../user'

export interface Calendar {
  now: WallClock
  dateOrder: DateOrder
  weekStart: WeekStart
  /** The language whose phrases are read as well as English ones. */
  language?: string
  /** The half of the day that the title suggests, as "dinner" does. */
  half?: 'am' | 'pm'
}

export interface Clock {
  /** Since midnight. */
  minutes: number
  /** Set when nothing says am or pm: `hour` for "at 5", `minute` for "5:30". */
  vague?: 'hour' | 'minute'
}

/** What the pieces of a phrase say. A phrase that says one of these twice is not understood. */
export interface Said {
  date?: string
  /** The date was given as the start of a repeat. */
  starts?: true
  /** The date is next year's only because this year's has just gone by. */
  justPassed?: true
  /** The date is the first of several days, as in "next week". */
  span?: true
  clock?: Clock
  partOfDay?: string
  rule?: Rule
  /** Weekdays that the repeat leaves out. */
  except?: number[]
  afterCompletion?: true
  end?: (firstDate: string) => Partial<Rule> | null
}

/** A group that took no part in the match is undefined. */
export type Groups = (string | undefined)[]

/** One way to say one piece of a phrase, such as "next Friday" or "for 3 times". */
export interface Form {
  pattern: RegExp
  /** Null means that the words name nothing real. */
  read: (groups: Groups, calendar: Calendar, earlier: Said) => Said | null
}

export function form(source: string, read: Form['read']): Form {
  return { pattern: new RegExp(`(?:${source})(?= |$)`, 'y'), read }
}
