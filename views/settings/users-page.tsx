import { href } from '@/http/routing/href'
import type { Account } from '@/model/account'
import type { User } from '@/model/user'
import type { Markup } from '../markup'
import { NewPasswordField, type Retyped } from '../pages/sign-in'
import { Entry } from '../parts/entry'
import { Action, Button, Form, FormError, TextField } from '../parts/form'
import { Heading, Section } from '../parts/heading'
import { dateOf } from '../parts/instant'
import { Menu } from '../parts/menu'
import { Secret } from '../parts/secret'
import { say } from '../translate'
import { BACK_TO_SETTINGS } from './settings-page'

export interface UsersPageProps extends Retyped {
  user: User
  accounts: Account[]
  /** The reset link that was just made. */
  reset?: { username: string | null; link: string }
}

export function UsersPage({ user, accounts, reset, username, errors }: UsersPageProps): Markup {
  return (
    <>
      <Heading title="Users" back={BACK_TO_SETTINGS} />
      <ul>
        {accounts.map((account) => (
          <AccountEntry user={user} account={account} />
        ))}
      </ul>
      <Secret label={`Reset link for ${reset?.username}`} value={reset?.link}>
        It works once, within a day, and is shown only now.
      </Secret>
      <Section title="Add a user">
        <Form action={href('/admin/users')} class="stacked">
          <FormError errors={errors} />
          <TextField
            label="Username"
            name="username"
            value={username}
            errors={errors}
            autocomplete="off"
            autocapitalize="none"
            required
          />
          <NewPasswordField errors={errors} />
          <Button look="primary">Add user</Button>
        </Form>
      </Section>
    </>
  )
}

function AccountEntry({ user, account }: { user: User; account: Account }): Markup {
  const { username, admin, disabled, createdAt } = account
  const about = [admin && 'Admin', disabled && 'Disabled', `Joined ${say(dateOf(createdAt, user))}`]
    .filter(Boolean)
    .join(' · ')
  const edit = href('/admin/users/:id', account)
  if (account.id === user.id) return <Entry title={username ? `${username} (you)` : 'You'} about={about} />
  return (
    <Entry title={username} about={about}>
      <Menu label={`Options for ${username}`} icon="more" iconOnly>
        {!disabled && (
          <Action to={href('/admin/users/:id/reset', account)} look="quiet">
            Create reset link
          </Action>
        )}
        <Action to={edit} look="quiet" name="admin" value={`${!admin}`}>
          {admin ? 'Remove as admin' : 'Make admin'}
        </Action>
        <Action to={edit} look="quiet" name="disabled" value={`${!disabled}`}>
          {disabled ? 'Enable' : 'Disable'}
        </Action>
      </Menu>
    </Entry>
  )
}
