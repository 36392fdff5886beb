import { href } from '@/http/routing/href'
import { SHORTEST_PASSWORD } from '@/model/account'
import type { FieldErrors } from '@/model/errors'
import type { Role } from '@/model/list'
import type { Markup, Parent } from '../markup'
import { Action, Button, Form, FormError, TextField } from '../parts/form'
import { Heading } from '../parts/heading'

// The pages of someone who is not signed in yet.

export interface Retyped {
  username?: string
  errors?: FieldErrors
}

function UsernameField({ username, errors }: Retyped): Markup {
  return (
    <TextField
      label="Username"
      name="username"
      value={username}
      errors={errors}
      autocomplete="username"
      autocapitalize="none"
      spellcheck={false}
      required
      autofocus
    />
  )
}

export function NewPasswordField({
  label = 'Password',
  errors,
}: {
  label?: string
  errors?: FieldErrors
}): Markup {
  const hint = `At least ${SHORTEST_PASSWORD} characters.`
  return (
    <TextField
      label={label}
      name="password"
      type="password"
      autocomplete="new-password"
      errors={errors}
      hint={hint}
      required
    />
  )
}

function NewAccountForm({
  action,
  username,
  errors,
  children,
}: Retyped & Parent & { action: string }): Markup {
  return (
    <Form action={action} class="stacked">
      <FormError errors={errors} />
      <UsernameField username={username} errors={errors} />
      <NewPasswordField errors={errors} />
      <Button look="primary">{children}</Button>
    </Form>
  )
}

export function LoginPage({
  next,
  canSignUp,
  username,
  errors,
}: Retyped & { next?: string; canSignUp: boolean }): Markup {
  return (
    <>
      <Heading title="Sign in" />
      <Form action={href('/login')} class="stacked">
        {next && <input type="hidden" name="next" value={next} />}
        <FormError errors={errors} />
        <UsernameField username={username} />
        <TextField
          label="Password"
          name="password"
          type="password"
          autocomplete="current-password"
          required
        />
        <Button look="primary">Sign in</Button>
      </Form>
      <p class="aside">If you have forgotten yours, ask this server’s admin for a reset link.</p>
      {canSignUp && (
        <p class="aside">
          New here? <a href={href('/signup')}>Create an account</a>
        </p>
      )}
    </>
  )
}

export function SetupPage({ token, ...retyped }: Retyped & { token?: string }): Markup {
  return (
    <>
      <Heading
        title="Set up your account"
        about="You keep your todos and become this server’s admin. From then on, everyone signs in."
      />
      <NewAccountForm action={href('/setup', { query: { token } })} {...retyped}>
        Create account
      </NewAccountForm>
    </>
  )
}

export function SignUpPage(retyped: Retyped): Markup {
  return (
    <>
      <Heading title="Create an account" />
      <NewAccountForm action={href('/signup')} {...retyped}>
        Create account
      </NewAccountForm>
      <p class="aside">
        Already have one? <a href={href('/login')}>Sign in</a>
      </p>
    </>
  )
}

interface InvitePageProps extends Retyped {
  token: string
  listName: string
  role: Role
  signedInAs?: string | null
  canSignUp: boolean
}

export function InvitePage({
  token,
  listName,
  role,
  signedInAs,
  canSignUp,
  ...retyped
}: InvitePageProps): Markup {
  const here = href('/invites/:token', { token })
  const about = `You are invited to ${role === 'viewer' ? 'see' : 'see and change'} this list.`
  return (
    <>
      <Heading title={`Join “${listName}”`} about={about} />
      {signedInAs && (
        <Action to={here} look="primary">
          Join as {signedInAs}
        </Action>
      )}
      {!signedInAs && canSignUp && (
        <NewAccountForm action={here} {...retyped}>
          Create account and join
        </NewAccountForm>
      )}
      {!signedInAs && (
        <p class="aside">
          {canSignUp
            ? 'Already have an account? '
            : 'Only this server’s admin can make new accounts. Have one? '}
          <a href={href('/login', { query: { next: here } })}>Sign in</a>
        </p>
      )}
    </>
  )
}

export function ResetPage({ token, username, errors }: Retyped & { token: string }): Markup {
  return (
    <>
      <Heading
        title="Choose a new password"
        about={`For ${username}. Every other device will be signed out.`}
      />
      <Form action={href('/reset/:token', { token })} class="stacked">
        <FormError errors={errors} />
        <input hidden autocomplete="username" value={username} />
        <NewPasswordField errors={errors} />
        <Button look="primary">Save and sign in</Button>
      </Form>
    </>
  )
}
