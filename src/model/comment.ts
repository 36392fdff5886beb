import { msg } from '@/i18n/message'
import { Invalid } from './errors'
import { LIMITS } from './limits'
import { cleanText, isLongerThan } from './text'

export interface Comment {
  id: string
  todoId: string
  /** Null once the account has gone, and for an imported comment by someone else. */
  userId: string | null
  /** The name of an author who is not in the list, or the one that an imported file gave. */
  author: string | null
  /** Markdown. */
  text: string
  createdAt: string
  editedAt: string | null
}

export interface CommentPage {
  comments: Comment[]
  next: string | null
}

export function checkedComment(text: string): string {
  const clean = cleanText(text).trim()
  if (clean === '') throw new Invalid({ text: msg('refusals.comment.empty') })
  if (isLongerThan(clean, LIMITS.comment))
    throw new Invalid({ text: msg('refusals.comment.tooLong', { count: LIMITS.comment }) })
  return clean
}
