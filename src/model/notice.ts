import type { Message } from '@/i18n/message'

/** What the user is told after a change. */
export interface Notice {
  message: Message
  /** Where to post to take the change back. */
  undo?: string
  /** `quiet` is for screen readers alone, when the page itself shows what happened. */
  tone?: 'quiet' | 'error'
}
