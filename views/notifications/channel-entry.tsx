import { href } from '@/http/routing/href'
import { type Channel, labelOf } from '@/model/channel'
import { dayInWords, withTime } from '@/model/dates/words'
import { wallClock } from '@/model/dates/zones'
import type { User } from '@/model/user'
import type { Markup } from '../markup'
import { Entry } from '../parts/entry'
import { Action } from '../parts/form'
import { say, t } from '../translate'

interface ChannelProps {
  channel: Channel
  user: User
  today: string
}

export function ChannelEntry(props: ChannelProps): Markup {
  const { id, destination, state } = props.channel
  const name = labelOf(destination)
  return (
    <Entry title={t(`notifications.kind.${destination.kind}`)} about={<About {...props} />}>
      {state === 'on' && (
        <Action
          to={href('/settings/channels/:id/test', { id })}
          look="quiet"
          aria-label={t('notifications.testOf', { name })}
        >
          {t('notifications.test')}
        </Action>
      )}
      {state === 'off' && (
        <Action
          to={href('/settings/channels/:id/switch-on', { id })}
          aria-label={t('notifications.switchOnOf', { name })}
        >
          {t('notifications.switchOn')}
        </Action>
      )}
      <Action
        to={href('/settings/channels/:id/remove', { id })}
        look="quiet"
        aria-label={t('notifications.removeOf', { name })}
      >
        {t('notifications.remove')}
      </Action>
    </Entry>
  )
}

function About(props: ChannelProps): Markup {
  const { destination, state } = props.channel
  return (
    <>
      <span class="block">
        <bdi>{labelOf(destination)}</bdi>
      </span>
      {state === 'off' && <span class="block text-error">{t('notifications.off')}</span>}
      {state === 'unconfirmed' && <span class="block">{t('notifications.unconfirmed')}</span>}
      {destination.kind === 'webhook' && <span class="block">{destination.events.join(', ')}</span>}
      {lastResultInWords(props)}
    </>
  )
}

function lastResultInWords({ channel: { lastResult, lastTriedAt }, user, today }: ChannelProps): string {
  if (!lastResult) return t('notifications.nothingSent')
  if (!lastTriedAt) return say(lastResult)
  const { date, time } = wallClock(new Date(lastTriedAt), user.timeZone)
  const when = withTime(dayInWords(date, today, user.dateOrder), time, user.timeFormat)
  return t('notifications.lastResult', { when, result: lastResult })
}
