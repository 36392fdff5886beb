import { href } from '@/http/routing/href'
import { currentZoneName, zoneLabel, zoneNames } from '@/model/dates/zone-names'
import type { FieldErrors } from '@/model/errors'
import type { List } from '@/model/list'
import type { User } from '@/model/user'
import type { Markup } from '../markup'
import { Action, Button, type Choices, Form, FormError, SelectField } from '../parts/form'
import { Heading, Section, type Way } from '../parts/heading'
import { Onward } from '../parts/onward'
import { OfflineSection } from './offline-section'
import { TransferSection } from './transfer-section'

export const BACK_TO_SETTINGS: Way = { href: href('/settings'), label: 'Settings' }

const CHOICES = {
  dateOrder: { dmy: 'Day first: 31 Jan', mdy: 'Month first: Jan 31' },
  timeFormat: { '24h': '24 hours: 19:00', '12h': '12 hours: 7:00 pm' },
  weekStart: { monday: 'Monday', sunday: 'Sunday', saturday: 'Saturday' },
  theme: { system: 'Same as the device', light: 'Light', dark: 'Dark' },
  shortcuts: { on: 'On', off: 'Off' },
}

interface SettingsPageProps {
  user: User
  lists: List[]
  /** Whether browsers allow a service worker at this address. */
  secure: boolean
  errors?: FieldErrors
}

export function SettingsPage({ user, lists, secure, errors }: SettingsPageProps): Markup {
  return (
    <>
      <Heading title="Settings" />
      <Preferences user={user} errors={errors} />
      <Section title="Account" about={user.username ? `Signed in as ${user.username}.` : undefined}>
        {user.username === null ? <LocalMode /> : <AccountLinks user={user} />}
      </Section>
      <TransferSection lists={lists} />
      <OfflineSection secure={secure} />
      <Section title="Help">
        <ul>
          <Onward href={href('/shortcuts')} label="Keyboard shortcuts" />
        </ul>
      </Section>
    </>
  )
}

function Preferences({ user, errors }: { user: User; errors?: FieldErrors }): Markup {
  const zone = currentZoneName(user.timeZone)
  const names = new Set([zone, ...zoneNames()])
  const zones: Choices = [...names].sort().map((name) => [name, zoneLabel(name)])
  const field = (label: string, name: keyof typeof CHOICES, value: string): Markup => (
    <SelectField label={label} name={name} value={value} choices={Object.entries(CHOICES[name])} />
  )
  return (
    <Form id="preferences" action={href('/settings')} class="fields">
      <SelectField label="Time zone" name="timeZone" value={zone} choices={zones} errors={errors} />
      {field('Date order', 'dateOrder', user.dateOrder)}
      {field('Clock', 'timeFormat', user.timeFormat)}
      {field('First day of the week', 'weekStart', user.weekStart)}
      {field('Theme', 'theme', user.theme)}
      {field('Keyboard shortcuts', 'shortcuts', user.shortcuts ? 'on' : 'off')}
      <div class="col-span-full">
        <FormError errors={errors} />
        <Button look="primary">Save</Button>
      </div>
    </Form>
  )
}

function LocalMode(): Markup {
  return (
    <>
      <p class="mb-3 text-sm">
        Tickbox is in local mode: it needs no sign-in, and answers only on this machine. An account lets you
        use other devices and share lists.
      </p>
      <a href={href('/setup')} class="btn" hx-boost="false">
        Set up an account
      </a>
    </>
  )
}

function AccountLinks({ user }: { user: User }): Markup {
  return (
    <>
      <ul class="mb-4">
        <Onward href={href('/settings/password')} label="Change password" />
        <Onward href={href('/settings/devices')} label="Signed-in devices" />
        <Onward href={href('/settings/tokens')} label="API tokens" />
        {user.admin && <Onward href={href('/admin/users')} label="Users" />}
        <Onward href={href('/settings/delete-account')} label="Delete account" />
      </ul>
      <div hx-boost:inherited="false">
        <Action to={href('/logout')}>Sign out</Action>
      </div>
    </>
  )
}
