import type { Child } from 'hono/jsx'
import type { Comment } from '@/model/comment'
import type { Viewer } from '@/model/viewer'
import { usernameOf, whoDid } from '../activity/names'
import { When } from '../activity/when'
import { PlainNotes } from '../details/links'
import type { Markup, Parent } from '../markup'
import { Avatar } from '../parts/avatar'
import { Section } from '../parts/heading'
import { say, t } from '../translate'

interface CommentProps extends Parent {
  viewer: Viewer
  comment: Comment
  /** Its text, formatted. The service worker has no Markdown parser. */
  formatted?: Child
}

/** Its children are what can be done with it. */
export function CommentItem({ viewer, comment, formatted, children }: CommentProps): Markup {
  const { id, userId, author, text, createdAt, editedAt } = comment
  const who = say(author && userId !== viewer.user.id ? author : whoDid(viewer, userId))
  const isWaiting = viewer.offline && viewer.unsent?.some((change) => change.id === id)
  return (
    <li id={`comment-${id}`} class="comment">
      <Avatar name={usernameOf(viewer, userId) ?? who} />
      <div class="min-w-0 grow">
        <p>
          <bdi class="font-semibold text-base-content">{who}</bdi>{' '}
          {isWaiting ? t('todo.waiting') : <When viewer={viewer} instant={createdAt} />}
          {editedAt && ` ${t('comments.edited')}`}
        </p>
        <div class="notes text-base-content" dir="auto">
          {formatted ?? <PlainNotes text={text} />}
        </div>
        {children}
      </div>
    </li>
  )
}

/** In place of a todo's activity, which a device does not have. */
export function KeptComments({ viewer, comments }: { viewer: Viewer; comments: Comment[] }): Markup {
  return (
    <Section title={t('activity.title')}>
      <ul class="muted grid gap-2 text-sm">
        {comments.map((comment) => (
          <CommentItem viewer={viewer} comment={comment} />
        ))}
      </ul>
    </Section>
  )
}
