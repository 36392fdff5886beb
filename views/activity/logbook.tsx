import { href } from '@/http/routing/href'
import type { LogbookPage } from '@/model/activity'
import { addDays } from '@/model/dates/calendar'
import { dayInWords, longDay, timeInWords } from '@/model/dates/words'
import { wallClock } from '@/model/dates/zones'
import { nameOfList } from '@/model/list'
import { listOf, type Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { Heading } from '../parts/heading'
import { Icon } from '../parts/icon'
import { More } from '../parts/more'
import { Partial } from '../parts/partial'
import { say, t } from '../translate'
import { whoDid } from './names'

interface LogbookProps {
  viewer: Viewer
  page: LogbookPage
}

export function Logbook({ viewer, page }: LogbookProps): Markup {
  const back = page.follows ? { href: href('/logbook'), label: t('logbook.newest') } : undefined
  return (
    <>
      <Heading title={t('logbook.title')} about={t('logbook.about')} back={back} />
      <ul id="rows" class="rows">
        <Items viewer={viewer} page={page} />
      </ul>
      {page.entries.length === 0 && !page.follows && (
        <div class="empty">
          <Icon name="logbook" />
          <h2>{t('logbook.emptyTitle')}</h2>
          <p>{t('logbook.emptyHint')}</p>
        </div>
      )}
    </>
  )
}

export function MoreOfLogbook({ viewer, page }: LogbookProps): Markup {
  return (
    <Partial target="#more" swap="outerHTML">
      <Items viewer={viewer} page={page} dayAbove={page.follows && dayOf(page.follows, viewer)} />
    </Partial>
  )
}

const dayOf = (instant: string, { user }: Viewer): string => wallClock(new Date(instant), user.timeZone).date

function Items({ viewer, page, dayAbove }: LogbookProps & { dayAbove?: string }): Markup {
  const days = new Set([dayAbove])
  const items: Markup[] = []
  for (const entry of page.entries) {
    const { date, time } = wallClock(new Date(entry.completedAt), viewer.user.timeZone)
    if (!days.has(date)) items.push(<Day viewer={viewer} date={date} />)
    days.add(date)
    items.push(<Completed viewer={viewer} entry={entry} time={time} />)
  }
  return (
    <>
      {items}
      {page.next && <NextPage after={page.next} />}
    </>
  )
}

function Day({ viewer: { user, today }, date }: { viewer: Viewer; date: string }): Markup {
  const day = longDay(date, today, user.dateOrder)
  const isNear = date === today || date === addDays(today, -1)
  return (
    <li id={`day-${date}`} class="day">
      <h2>{isNear ? t('rows.nearDay', { name: dayInWords(date, today, user.dateOrder), day }) : say(day)}</h2>
    </li>
  )
}

interface CompletedProps {
  viewer: Viewer
  entry: LogbookPage['entries'][number]
  time: string
}

function Completed({ viewer, entry, time }: CompletedProps): Markup {
  const { todoId, title, userId } = entry
  const list = listOf(viewer, entry.listId)
  return (
    <li id={`completion-${todoId}`} class="row flex">
      <span class="ticked">
        <Icon name="logbook" />
      </span>
      <div class="text">
        {entry.canOpen ? (
          <a href={href('/todos/:id', { id: todoId })} class="title" dir="auto">
            {title}
          </a>
        ) : (
          <span class="title muted" dir="auto">
            {title}
          </span>
        )}
        <div class="facts">
          <time datetime={entry.completedAt}>{say(timeInWords(time, viewer.user.timeFormat))}</time>
          {list && viewer.lists.length > 1 && <bdi>{say(nameOfList(list))}</bdi>}
          {userId && (userId !== viewer.user.id || (list?.members ?? 1) > 1) && (
            <span>
              <Icon name="person" />
              <bdi>{say(whoDid(viewer, userId))}</bdi>
            </span>
          )}
        </div>
      </div>
    </li>
  )
}

function NextPage({ after }: { after: string }): Markup {
  return <More next={href('/logbook', { query: { after } })} />
}
