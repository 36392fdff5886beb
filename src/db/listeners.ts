import type { Announcement } from '@/model/change-event'
import type { Database, OpenOptions } from './database'
import { reasonOf } from './failures'

export interface Audience {
  listen: Database['listen']
  tell(announcement: Announcement): void
}

/** The listeners of one process. One that throws costs neither the others nor the write anything. */
export function createAudience({ onNotice }: OpenOptions): Audience {
  const listeners = new Set<(announcement: Announcement) => void>()

  return {
    listen(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    tell(announcement) {
      for (const listener of listeners) {
        try {
          listener(announcement)
        } catch (error) {
          onNotice?.(`A listener failed on a change: ${reasonOf(error)}.`)
        }
      }
    },
  }
}
