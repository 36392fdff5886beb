import { href } from '@/http/routing/href'
import type { ActivityPage } from '@/model/activity'
import { dayInWords, withTime } from '@/model/dates/words'
import { wallClock } from '@/model/dates/zones'
import type { Todo } from '@/model/todo/todo'
import type { Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { Section } from '../parts/heading'
import { Icon } from '../parts/icon'
import { rich, say, t } from '../translate'
import { type Sentence, sentencesOf } from './sentences'

interface TodoActivityProps {
  viewer: Viewer
  todo: Todo
  page: ActivityPage
}

export function TodoActivity({ viewer, todo, page: { entries, next } }: TodoActivityProps): Markup {
  return (
    <Section title={t('activity.title')}>
      <ul id="activity" class="muted grid gap-2 text-sm">
        {entries.flatMap((entry) =>
          sentencesOf(entry, todo.id, viewer).map((sentence) => (
            <Line viewer={viewer} sentence={sentence} instant={entry.createdAt} />
          )),
        )}
        {entries.length === 0 && <li>{t('activity.none')}</li>}
      </ul>
      {next && (
        <a href={href('/todos/:id/activity', todo, { query: { after: next } })} class="btn btn-ghost mt-2">
          {t('activity.older')}
        </a>
      )}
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
  const { timeZone, dateOrder, timeFormat } = viewer.user
  const { date, time } = wallClock(new Date(instant), timeZone)
  const when = (
    <time datetime={instant} class="whitespace-nowrap">
      {say(withTime(dayInWords(date, viewer.today, dateOrder), time, timeFormat))}
    </time>
  )
  return (
    <li class="flex min-w-0 gap-2 [&>svg]:mt-0.5 [&>svg]:size-4">
      <Icon name={sentence.icon} />
      <span class="min-w-0">{rich('activity.line', { when }, { what: sentence.text })}</span>
    </li>
  )
}
