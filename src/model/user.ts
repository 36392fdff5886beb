export const DATE_ORDERS = ['dmy', 'mdy'] as const
export const TIME_FORMATS = ['24h', '12h'] as const
export const WEEK_STARTS = ['monday', 'sunday', 'saturday'] as const
export const THEMES = ['system', 'light', 'dark'] as const

export type DateOrder = (typeof DATE_ORDERS)[number]
export type TimeFormat = (typeof TIME_FORMATS)[number]
export type WeekStart = (typeof WEEK_STARTS)[number]
export type Theme = (typeof THEMES)[number]

export interface Settings {
  /** The name of a file in `locales/`, such as `de` or `zh-Hans`. */
  language: string
  timeZone: string
  dateOrder: DateOrder
  timeFormat: TimeFormat
  weekStart: WeekStart
  theme: Theme
  shortcuts: boolean
  /** How long before its time a todo with no reminders of its own reminds. Null is never. */
  reminderMinutes: number | null
  /** When the summary of Today is sent. Null is never. */
  summaryHour: number | null
}

export interface User extends Settings {
  id: string
  /** Null in local mode. */
  username: string | null
  admin: boolean
  inboxId: string
  /** The Inbox's name in their language. A device's copy from an earlier release lacks it. */
  inboxName?: string
  /** Whether the settings came from a browser or from the user, rather than from the server's defaults. */
  settled: boolean
  /** False for a new user whom no browser has spoken for yet, and who reads English meanwhile. */
  hasLanguage: boolean
  /** Differs after any change that the user could see: to their settings, memberships or lists. */
  stamp: string
}

export interface Person {
  id: string
  username: string
  /** The lists that they share with the user. A device's copy from an earlier release lacks them. */
  listIds?: string[]
}
