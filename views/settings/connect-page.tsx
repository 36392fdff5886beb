import { href } from '@/http/routing/href'
import type { FieldErrors } from '@/model/errors'
import type { User } from '@/model/user'
import type { Markup } from '../markup'
import { Button, Form, FormError, SelectField, TextField } from '../parts/form'
import { Heading, Section } from '../parts/heading'
import { CopyField, Secret } from '../parts/secret'
import { rich, t } from '../translate'
import { BACK_TO_SETTINGS } from './settings-page'
import { ACCESS } from './tokens-page'

const APPS = ['apple', 'android', 'thunderbird', 'homeAssistant'] as const

interface ConnectPageProps {
  user: User
  address: string
  /** Whether the address is HTTPS, or this computer's own. */
  secure: boolean
  secret?: string
  name?: string
  errors?: FieldErrors
}

export function ConnectPage({ user, address, secure, secret, name, errors }: ConnectPageProps): Markup {
  const isOnlyHere = secure && address.startsWith('http:')
  return (
    <>
      <Heading title={t('connect.title')} about={t('connect.about')} back={BACK_TO_SETTINGS} />
      {user.username === null ? <LocalMode /> : <TokenForm name={name} errors={errors} />}
      <Secret label={t('connect.password')} value={secret}>
        {t('connect.shownOnce')}
      </Secret>
      <div class="secret">
        <CopyField id="dav-address" label={t('connect.address')} value={address} />
        {user.username && <CopyField id="dav-username" label={t('connect.username')} value={user.username} />}
        {!secure && <p class="text-sm">{t('connect.plainHttp')}</p>}
        {isOnlyHere && user.username && <p class="text-sm">{t('connect.onlyHere')}</p>}
      </div>
      {APPS.map((app) => (
        <Section title={t(`connect.apps.${app}`)}>
          <ol class="list-decimal ps-6 text-sm">
            <li>{t(`connect.steps.open.${app}`)}</li>
            <li>{t(`connect.steps.enter.${app}`)}</li>
            <li>{t(`connect.steps.finish.${app}`)}</li>
          </ol>
        </Section>
      ))}
    </>
  )
}

function TokenForm({ name, errors }: Pick<ConnectPageProps, 'name' | 'errors'>): Markup {
  const tokens = (
    <a href={href('/settings/tokens')} class="underline">
      {t('tokens.title')}
    </a>
  )
  return (
    <Form action={href('/settings/connect')} class="stacked">
      <FormError errors={errors} />
      <TextField
        label={t('connect.name')}
        name="name"
        value={name}
        errors={errors}
        dir="auto"
        autocomplete="off"
        hint={t('connect.nameHint')}
      />
      <SelectField label={t('tokens.access')} name="access" choices={ACCESS} />
      <Button look="primary">{t('tokens.create')}</Button>
      <p class="muted text-sm">{rich('connect.revoke', { tokens })}</p>
    </Form>
  )
}

function LocalMode(): Markup {
  return (
    <>
      <p class="mb-3 text-sm">{t('connect.localMode')}</p>
      <a href={href('/setup')} class="btn" hx-boost="false">
        {t('account.setUp')}
      </a>
    </>
  )
}
