import type english from '../../locales/en.json'

type PathsIn<Node> = {
  [Name in keyof Node & string]: Node[Name] extends string ? Name : `${Name}.${PathsIn<Node[Name]>}`
}[keyof Node & string]

type WithoutPlural<Path> = Path extends `${infer Key}_${string}` ? Key : Path

/** A path in `locales/en.json`, less any plural suffix such as `_one`. */
export type MessageKey = WithoutPlural<PathsIn<typeof english>>

/** A month (1 is January) or a day of the week (0 is Sunday), which `Intl` names. */
export type CalendarName = ({ month: number } | { weekday: number }) & { style: 'long' | 'short' }

export type DateStyle =
  'dayMonth' | 'dayLongMonth' | 'full' | 'weekdayDay' | 'weekdayDayMonth' | 'weekdayFull' | 'monthYear'

/** A day such as `2027-01-31`, or the days from it to `until` in the same month. Only English has a choice of `order`. */
export interface DateValue {
  date: string
  style: DateStyle
  order?: 'dmy' | 'mdy'
  until?: string
}

/** A time of day such as `19:00`. */
export interface TimeValue {
  time: string
  clock: '24h' | '12h'
}

/** What fills a `{{placeholder}}`. Numbers get the language's grouping, and arrays become "a, b and c". */
export type Value = Text | number | CalendarName | Value[]

/** `count` also chooses the plural form, and `context` a variant such as `_you`. */
export type Values = Record<string, Value>

/** A sentence that is not in any language yet. It is plain data, so it can be stored or sent. */
export interface Message {
  key: MessageKey
  values?: Values
}

/** A string is shown as it is: it is a user's own text, or was stored before messages had keys. */
export type Text = Message | DateValue | TimeValue | string

export const msg = (key: MessageKey, values?: Values): Message => (values ? { key, values } : { key })
