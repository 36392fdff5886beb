import type { Thread } from '@views/activity/todo-activity'
import { commentsOn } from '@/comments/queries'
import type { Actor } from '@/db/actor'
import type { Todo } from '@/model/todo/todo'
import { parseNotes } from './parse-notes'

const COMMENTS_ON_A_PAGE = 30

/** A todo's latest comments, or those that are older than `after`, ready to show. */
export async function threadOf({ db }: Actor, todo: Todo, here: string, after?: string): Promise<Thread> {
  const { comments, next } = await commentsOn(db.read, todo, {
    size: COMMENTS_ON_A_PAGE,
    after,
    newestFirst: true,
  })
  const parsed = comments.map(async (comment) => ({ ...comment, tokens: await parseNotes(comment.text) }))
  return { comments: await Promise.all(parsed), next, here }
}
