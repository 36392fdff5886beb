import type { ChangeEvent } from '@/model/change-event'
import type { Database, OpenOptions } from './database'
import { reasonOf } from './failures'

export interface Listeners {
  listen: Database['listen']
  tell(event: ChangeEvent): void
}

/** The listeners of one process. One that throws costs neither the others nor the write anything. */
export function createListeners({ onNotice }: OpenOptions): Listeners {
  const listeners = new Set<(event: ChangeEvent) => void>()

  return {
    listen(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    tell(event) {
      for (const listener of listeners) {
        try {
          listener(event)
        } catch (error) {
          onNotice?.(`A listener failed on a change: ${reasonOf(error)}.`)
        }
      }
    },
  }
}
