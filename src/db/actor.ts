import type { User } from '@/model/user'
import type { Database } from './database'

/** Who is acting, where and when. Every verb and query of a subject takes one. */
export interface Actor {
  db: Database
  user: User
  now: Date
  /** The date on the user's own calendar. */
  today: string
  /** The id that a device gave this change. Its Undo gets the same, so that the device can ask for it unseen. */
  changeId?: string
}
