import { href } from '@/http/routing/href'
import { msg } from '@/i18n/message'
import type { Channel } from '@/model/channel'
import { twoDigits } from '@/model/dates/calendar'
import { timeInWords } from '@/model/dates/words'
import { minutesInWords } from '@/model/todo/reminder-words'
import type { User } from '@/model/user'
import type { Markup } from '../markup'
import { Button, type Choices, Form, SelectField } from '../parts/form'
import { Heading, Section } from '../parts/heading'
import { Secret } from '../parts/secret'
import { PushDevice } from '../settings/push-device'
import { BACK_TO_SETTINGS } from '../settings/settings-page'
import { t } from '../translate'
import { AddChannel, type RefusedChannel } from './add-channel'
import { ChannelEntry } from './channel-entry'

const USUAL_MINUTES = [0, 5, 10, 15, 30, 60, 120, 1440]

export interface NotificationsPageProps {
  user: User
  today: string
  channels: Channel[]
  canMail: boolean
  /** Of the webhook that has just been added. */
  secret?: string
  refused?: RefusedChannel
}

export function NotificationsPage({
  user,
  today,
  channels,
  canMail,
  secret,
  refused,
}: NotificationsPageProps): Markup {
  return (
    <>
      <Heading title={t('notifications.title')} about={t('notifications.about')} back={BACK_TO_SETTINGS} />
      <Secret label={t('notifications.secret')} value={secret}>
        {t('notifications.secretUse')}
      </Secret>
      <Section
        title={t('notifications.channels')}
        about={channels.length === 0 ? t('notifications.noChannels') : undefined}
      >
        <ul>
          {channels.map((channel) => (
            <ChannelEntry channel={channel} user={user} today={today} />
          ))}
        </ul>
      </Section>
      <Section title={t('notifications.device')}>
        <PushDevice />
      </Section>
      <Section title={t('notifications.add')}>
        <AddChannel canMail={canMail} refused={refused} />
      </Section>
      <Section title={t('notifications.when')}>
        <Times user={user} />
      </Section>
    </>
  )
}

function Times({ user: { reminderMinutes, summaryHour, timeFormat } }: { user: User }): Markup {
  // The API can set a number of minutes that is not among the usual ones.
  const minutes = [...new Set([...USUAL_MINUTES, reminderMinutes ?? 0])].sort((a, b) => a - b)
  const reminders: Choices = minutes.map((count) => [String(count), minutesInWords(count)])
  const hours: Choices = Array.from({ length: 24 }, (_, hour) => [
    String(hour),
    timeInWords(`${twoDigits(hour)}:00`, timeFormat),
  ])
  return (
    <Form id="times" action={href('/settings/notifications/times')} class="fields items-start">
      <SelectField
        label={t('notifications.default')}
        hint={t('notifications.defaultHint')}
        name="reminderMinutes"
        value={String(reminderMinutes ?? '')}
        choices={[['', msg('reminders.none')], ...reminders]}
      />
      <SelectField
        label={t('notifications.summary')}
        hint={t('notifications.summaryHint')}
        name="summaryHour"
        value={String(summaryHour ?? '')}
        choices={[['', msg('settings.off')], ...hours]}
      />
      <div class="col-span-full">
        <Button look="primary">{t('actions.save')}</Button>
      </div>
    </Form>
  )
}
