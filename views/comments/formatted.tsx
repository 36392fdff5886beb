import type { Child } from 'hono/jsx'
import type { Token } from 'markdown-it'
import type { Comment } from '@/model/comment'
import { canEdit } from '@/model/list'
import { mentionsIn } from '@/model/mentions'
import type { Todo } from '@/model/todo/todo'
import type { Person } from '@/model/user'
import { listOf, membersIn, type Viewer } from '@/model/viewer'
import { Markdown } from '../details/markdown'
import type { Markup } from '../markup'
import { CommentItem } from './comment'
import { OwnComment } from './forms'

export interface ParsedComment extends Comment {
  tokens?: Token[]
}

interface FormattedCommentProps {
  viewer: Viewer
  todo: Todo
  comment: ParsedComment
  here: string
}

export function FormattedComment({ viewer, todo, comment, here }: FormattedCommentProps): Markup {
  const members = membersIn(viewer, todo.listId)
  const { tokens, userId } = comment
  const formatted = tokens && <Markdown tokens={tokens} plain={(text) => withMentions(text, members)} />
  const isOwn = userId === viewer.user.id && canEdit(listOf(viewer, todo.listId))
  return (
    <CommentItem {...{ viewer, comment, formatted }}>
      {isOwn && <OwnComment comment={comment} here={here} />}
    </CommentItem>
  )
}

function withMentions(text: string, members: Person[]): Child {
  const parts: Child[] = []
  let done = 0
  for (const { start, end } of mentionsIn(text, members)) {
    parts.push(text.slice(done, start), <bdi class="mention">{text.slice(start, end)}</bdi>)
    done = end
  }
  return [...parts, text.slice(done)]
}
