import { href } from '@/http/routing/href'
import { msg } from '@/i18n/message'
import type { Credential } from '@/model/account'
import type { FieldErrors } from '@/model/errors'
import type { User } from '@/model/user'
import type { Markup } from '../markup'
import { Entry } from '../parts/entry'
import { Action, Button, type Choices, Form, FormError, SelectField, TextField } from '../parts/form'
import { Heading } from '../parts/heading'
import { Secret } from '../parts/secret'
import { rich, t } from '../translate'
import { lastUse } from './last-use'
import { BACK_TO_SETTINGS } from './settings-page'

export const ACCESS: Choices = [
  ['write', msg('tokens.write')],
  ['read', msg('tokens.read')],
]

interface TokensPageProps {
  user: User
  tokens: Credential[]
  secret?: string
  name?: string
  errors?: FieldErrors
}

export function TokensPage({ user, tokens, secret, name, errors }: TokensPageProps): Markup {
  return (
    <>
      <Heading title={t('tokens.title')} about={t('tokens.about')} back={BACK_TO_SETTINGS} />
      <Form action={href('/settings/tokens')} class="stacked">
        <FormError errors={errors} />
        <TextField
          label={t('fields.name')}
          name="name"
          value={name}
          errors={errors}
          dir="auto"
          autocomplete="off"
          hint={t('tokens.nameHint')}
        />
        <SelectField label={t('tokens.access')} name="access" choices={ACCESS} />
        <Button look="primary">{t('tokens.create')}</Button>
      </Form>
      <Secret label={t('tokens.created')} value={secret}>
        {rich('tokens.howToSend', { header: <code>Authorization: Bearer …</code> })}
      </Secret>
      <ul class="mt-6" aria-label={t('tokens.list')}>
        {tokens.map((token) => (
          <Entry
            title={token.label}
            about={[token.readOnly ? t('tokens.read') : t('tokens.write'), lastUse(token, user)].join(' · ')}
          >
            <Action
              to={href('/settings/credentials/:id/revoke', token)}
              look="quiet"
              aria-label={t('tokens.revoke', { name: token.label })}
            >
              {t('actions.revoke')}
            </Action>
          </Entry>
        ))}
      </ul>
    </>
  )
}
