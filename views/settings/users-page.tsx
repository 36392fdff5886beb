import { href } from '@/http/routing/href'
import type { Account } from '@/model/account'
import type { User } from '@/model/user'
import type { Markup } from '../markup'
import { type FormState, NewPasswordField } from '../pages/account-fields'
import { Entry } from '../parts/entry'
import { Action, Button, Form, FormError, TextField } from '../parts/form'
import { Heading, Section } from '../parts/heading'
import { dateOf } from '../parts/instant'
import { Menu } from '../parts/menu'
import { Secret } from '../parts/secret'
import { t } from '../translate'
import { BACK_TO_SETTINGS } from './settings-page'

export interface UsersPageProps extends FormState {
  user: User
  accounts: Account[]
  /** The reset link that was just made. */
  reset?: { username: string | null; link: string }
}

export function UsersPage({ user, accounts, reset, username, errors }: UsersPageProps): Markup {
  return (
    <>
      <Heading title={t('users.title')} back={BACK_TO_SETTINGS} />
      <ul>
        {accounts.map((account) => (
          <AccountEntry user={user} account={account} />
        ))}
      </ul>
      <Secret label={t('users.resetLink', { username: reset?.username ?? '' })} value={reset?.link}>
        {t('users.resetLinkHint')}
      </Secret>
      <Section title={t('users.addTitle')}>
        <Form action={href('/admin/users')} class="stacked">
          <FormError errors={errors} />
          <TextField
            label={t('fields.username')}
            name="username"
            value={username}
            errors={errors}
            autocomplete="off"
            autocapitalize="none"
            required
          />
          <NewPasswordField errors={errors} />
          <Button look="primary">{t('users.add')}</Button>
        </Form>
      </Section>
    </>
  )
}

function AccountEntry({ user, account }: { user: User; account: Account }): Markup {
  const { username, admin, disabled, createdAt } = account
  const about = [
    admin && t('users.admin'),
    disabled && t('users.disabled'),
    t('users.joined', { date: dateOf(createdAt, user) }),
  ]
    .filter(Boolean)
    .join(' · ')
  const edit = href('/admin/users/:id', account)
  if (account.id === user.id)
    return <Entry title={username ? t('users.namedYou', { username }) : t('users.you')} about={about} />
  return (
    <Entry title={username} about={about}>
      <Menu label={t('users.options', { username: username ?? '' })} icon="more" iconOnly>
        {!disabled && (
          <Action to={href('/admin/users/:id/reset', account)} look="quiet">
            {t('users.createResetLink')}
          </Action>
        )}
        <Action to={edit} look="quiet" name="admin" value={`${!admin}`}>
          {admin ? t('users.removeAdmin') : t('users.makeAdmin')}
        </Action>
        <Action to={edit} look="quiet" name="disabled" value={`${!disabled}`}>
          {disabled ? t('users.enable') : t('users.disable')}
        </Action>
      </Menu>
    </Entry>
  )
}
