import { href } from '@/http/routing/href'
import type { Credential } from '@/model/account'
import type { FieldErrors } from '@/model/errors'
import type { User } from '@/model/user'
import type { Markup } from '../markup'
import { NewPasswordField } from '../pages/sign-in'
import { Entry } from '../parts/entry'
import { Action, Button, type Choices, Form, FormError, SelectField, TextField } from '../parts/form'
import { Heading } from '../parts/heading'
import { dateOf } from '../parts/instant'
import { Secret } from '../parts/secret'
import { say } from '../translate'
import { BACK_TO_SETTINGS } from './settings-page'

interface AccountPageProps {
  user: User
  errors?: FieldErrors
}

const ACCESS: Choices = [
  ['write', 'Read and write'],
  ['read', 'Read only'],
]

export function PasswordPage({ user, errors }: AccountPageProps): Markup {
  return (
    <>
      <Heading
        title="Change password"
        about="Your other devices will be signed out."
        back={BACK_TO_SETTINGS}
      />
      <Form action={href('/settings/password')} class="stacked">
        <FormError errors={errors} />
        <input hidden autocomplete="username" value={user.username ?? ''} />
        <TextField
          label="Current password"
          name="current"
          type="password"
          autocomplete="current-password"
          errors={errors}
          required
        />
        <NewPasswordField label="New password" errors={errors} />
        <Button look="primary">Change password</Button>
      </Form>
    </>
  )
}

export function DevicesPage({
  user,
  devices,
  thisDevice,
}: AccountPageProps & { devices: Credential[]; thisDevice: string | null }): Markup {
  return (
    <>
      <Heading title="Signed-in devices" back={BACK_TO_SETTINGS} />
      <ul>
        {devices.map((device) => (
          <Entry
            title={device.label}
            about={`Signed in ${say(dateOf(device.createdAt, user))} · ${lastUse(device, user)}`}
          >
            {device.id === thisDevice ? (
              <span class="muted px-3 text-sm">This device</span>
            ) : (
              <Action
                to={href('/settings/credentials/:id/revoke', device)}
                look="quiet"
                aria-label={`Sign out ${device.label}`}
              >
                Sign out
              </Action>
            )}
          </Entry>
        ))}
      </ul>
    </>
  )
}

export function TokensPage({
  user,
  tokens,
  secret,
  name,
  errors,
}: AccountPageProps & { tokens: Credential[]; secret?: string; name?: string }): Markup {
  return (
    <>
      <Heading title="API tokens" about="A token lets a script act as you." back={BACK_TO_SETTINGS} />
      <Form action={href('/settings/tokens')} class="stacked">
        <FormError errors={errors} />
        <TextField
          label="Name"
          name="name"
          value={name}
          errors={errors}
          dir="auto"
          autocomplete="off"
          hint="What it is for."
        />
        <SelectField label="Access" name="access" choices={ACCESS} />
        <Button look="primary">Create token</Button>
      </Form>
      <Secret label="Your new token" value={secret}>
        It is shown only now. Send it as <code>Authorization: Bearer …</code>
      </Secret>
      <ul class="mt-6" aria-label="Tokens">
        {tokens.map((token) => (
          <Entry
            title={token.label}
            about={`${token.readOnly ? 'Read only' : 'Read and write'} · ${lastUse(token, user)}`}
          >
            <Action
              to={href('/settings/credentials/:id/revoke', token)}
              look="quiet"
              aria-label={`Revoke ${token.label}`}
            >
              Revoke
            </Action>
          </Entry>
        ))}
      </ul>
    </>
  )
}

export function DeleteAccountPage({ errors }: AccountPageProps): Markup {
  return (
    <>
      <Heading title="Delete account" back={BACK_TO_SETTINGS} />
      <Form action={href('/settings/delete-account')} class="stacked" hx-boost="false">
        <p>
          This destroys your Inbox and every list that only you use, and cannot be undone. A list that you
          share passes to another of its members.
        </p>
        <FormError errors={errors} />
        <TextField
          label="Your password"
          name="password"
          type="password"
          autocomplete="current-password"
          errors={errors}
          required
        />
        <Button look="danger">Delete my account</Button>
      </Form>
    </>
  )
}

const lastUse = ({ usedAt }: Credential, user: User): string =>
  usedAt ? `Last used ${say(dateOf(usedAt, user))}` : 'Never used'
