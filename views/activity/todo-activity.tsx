import { href } from '@/http/routing/href'
import type { ActivityPage } from '@/model/activity'
import type { Todo } from '@/model/todo/todo'
import type { Viewer } from '@/model/viewer'
import { FormattedComment, type ParsedComment } from '../comments/formatted'
import type { Markup } from '../markup'
import { Section } from '../parts/heading'
import { Icon } from '../parts/icon'
import { rich, t } from '../translate'
import { type Sentence, sentencesOf } from './sentences'
import { When } from './when'

export interface Thread {
  /** Newest first, as the activity is. */
  comments: ParsedComment[]
  next: string | null
  /** The page that they are on. */
  here: string
}

interface TodoActivityProps {
  viewer: Viewer
  todo: Todo
  page?: ActivityPage
  thread?: Thread
}

/** What was done and said, in the order that it happened. */
export function TodoActivity({ viewer, todo, page, thread }: TodoActivityProps): Markup {
  const said = thread?.comments.map((comment) => ({
    at: comment.createdAt,
    item: <FormattedComment {...{ viewer, todo, comment }} here={thread.here} />,
  }))
  const done = page?.entries.flatMap((entry) =>
    sentencesOf(entry, todo.id, viewer).map((sentence) => ({
      at: entry.createdAt,
      item: <Line viewer={viewer} sentence={sentence} instant={entry.createdAt} />,
    })),
  )
  const items = [...(said ?? []), ...(done ?? [])]
    .reverse()
    .sort((a, b) => Date.parse(a.at) - Date.parse(b.at))
  return (
    <Section title={t('activity.title')}>
      {page?.next && (
        <a
          href={href('/todos/:id/activity', todo, { query: { after: page.next } })}
          class="btn btn-ghost mb-2"
        >
          {t('activity.older')}
        </a>
      )}
      {thread?.next && (
        <a
          href={href('/todos/:id/comments', todo, { query: { after: thread.next } })}
          class="btn btn-ghost mb-2"
        >
          {t('comments.older')}
        </a>
      )}
      <ul id="activity" class="muted grid gap-2 text-sm">
        {items.map(({ item }) => item)}
        {items.length === 0 && <li>{t('activity.none')}</li>}
      </ul>
    </Section>
  )
}

function Line({
  viewer,
  sentence,
  instant,
}: {
  viewer: Viewer
  sentence: Sentence
  instant: string
}): Markup {
  const when = <When viewer={viewer} instant={instant} />
  return (
    <li class="flex min-w-0 gap-2 [&>svg]:mt-0.5 [&>svg]:size-4">
      <Icon name={sentence.icon} />
      <span class="min-w-0">{rich('activity.line', { when }, { what: sentence.text })}</span>
    </li>
  )
}
