import { href } from '@/http/routing/href'
import { type Message, msg } from '@/i18n/message'
import { weekdayName } from '@/model/dates/words'
import { currentZoneName, zoneLabel, zoneNames } from '@/model/dates/zone-names'
import type { FieldErrors } from '@/model/errors'
import type { List } from '@/model/list'
import type { User } from '@/model/user'
import type { Markup } from '../markup'
import { Action, Button, type Choices, Form, FormError, SelectField } from '../parts/form'
import { ForwardLink } from '../parts/forward-link'
import { Heading, type LinkTarget, Section } from '../parts/heading'
import { currentLanguage, t } from '../translate'
import { OfflineSection } from './offline-section'
import { type SingleSignOnProps, SingleSignOnSection } from './single-sign-on-section'
import { TransferSection } from './transfer-section'

export const BACK_TO_SETTINGS: LinkTarget = { href: href('/settings'), label: msg('settings.title') }

const weekday = (day: number): Message => msg('dates.comingWeekday', { weekday: weekdayName(day) })

const CHOICES = {
  dateOrder: { dmy: msg('settings.dayFirst'), mdy: msg('settings.monthFirst') },
  timeFormat: { '24h': msg('settings.clock24'), '12h': msg('settings.clock12') },
  weekStart: { monday: weekday(1), sunday: weekday(0), saturday: weekday(6) },
  theme: {
    system: msg('settings.systemTheme'),
    light: msg('settings.lightTheme'),
    dark: msg('settings.darkTheme'),
  },
  shortcuts: { on: msg('settings.on'), off: msg('settings.off') },
}

export type PasswordState = 'set' | 'unset' | 'off'

interface SettingsPageProps {
  user: User
  lists: List[]
  languages: Choices
  /** Whether browsers allow a service worker at this address. */
  secure: boolean
  password: PasswordState
  singleSignOn?: SingleSignOnProps
  errors?: FieldErrors
}

export function SettingsPage({
  user,
  lists,
  languages,
  secure,
  password,
  singleSignOn,
  errors,
}: SettingsPageProps): Markup {
  return (
    <>
      <Heading title={t('settings.title')} />
      <Preferences user={user} languages={languages} errors={errors} />
      <Section title={t('notifications.title')}>
        <ul>
          <ForwardLink href={href('/settings/notifications')} label={t('notifications.link')} />
        </ul>
      </Section>
      <Section title={t('connect.section')}>
        <ul>
          <ForwardLink href={href('/settings/connect')} label={t('connect.title')} />
          <ForwardLink href={href('/settings/feeds')} label={t('feeds.title')} />
        </ul>
      </Section>
      <Section
        title={t('settings.account')}
        about={user.username ? t('settings.signedInAs', { username: user.username }) : undefined}
      >
        {user.username === null ? <LocalMode /> : <AccountLinks user={user} password={password} />}
      </Section>
      {singleSignOn && <SingleSignOnSection {...singleSignOn} />}
      <TransferSection lists={lists} />
      <OfflineSection secure={secure} />
      <Section title={t('settings.help')}>
        <ul>
          <ForwardLink href={href('/shortcuts')} label={t('shortcuts.title')} />
        </ul>
      </Section>
    </>
  )
}

function Preferences({
  user,
  languages,
  errors,
}: Pick<SettingsPageProps, 'user' | 'languages' | 'errors'>): Markup {
  const zone = currentZoneName(user.timeZone)
  const names = new Set([zone, ...zoneNames()])
  const zones: Choices = [...names].sort().map((name) => [name, zoneLabel(name)])
  const field = (label: string, name: keyof typeof CHOICES, value: string): Markup => (
    <SelectField label={label} name={name} value={value} choices={Object.entries(CHOICES[name])} />
  )
  return (
    <Form id="preferences" action={href('/settings')} class="fields">
      <SelectField
        label={t('settings.language')}
        name="language"
        value={currentLanguage().tag}
        choices={languages}
        errors={errors}
      />
      <SelectField
        label={t('settings.timeZone')}
        name="timeZone"
        value={zone}
        choices={zones}
        errors={errors}
      />
      {field(t('settings.dateOrder'), 'dateOrder', user.dateOrder)}
      {field(t('settings.clock'), 'timeFormat', user.timeFormat)}
      {field(t('settings.weekStart'), 'weekStart', user.weekStart)}
      {field(t('settings.theme'), 'theme', user.theme)}
      {field(t('shortcuts.title'), 'shortcuts', user.shortcuts ? 'on' : 'off')}
      <div class="col-span-full">
        <FormError errors={errors} />
        <Button look="primary">{t('actions.save')}</Button>
      </div>
    </Form>
  )
}

function LocalMode(): Markup {
  return (
    <>
      <p class="mb-3 text-sm">{t('settings.localMode')}</p>
      <a href={href('/setup')} class="btn" hx-boost="false">
        {t('account.setUp')}
      </a>
    </>
  )
}

function AccountLinks({ user, password }: { user: User; password: PasswordState }): Markup {
  const passwordLabel = password === 'set' ? t('account.changePassword') : t('sso.setPassword')
  return (
    <>
      <ul class="mb-4">
        {password !== 'off' && <ForwardLink href={href('/settings/password')} label={passwordLabel} />}
        <ForwardLink href={href('/settings/devices')} label={t('devices.title')} />
        <ForwardLink href={href('/settings/tokens')} label={t('tokens.title')} />
        {user.admin && <ForwardLink href={href('/admin/users')} label={t('users.title')} />}
        <ForwardLink href={href('/settings/delete-account')} label={t('account.delete')} />
      </ul>
      <div hx-boost:inherited="false">
        <Action to={href('/logout')}>{t('account.signOut')}</Action>
      </div>
    </>
  )
}
