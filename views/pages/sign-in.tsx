import { href } from '@/http/routing/href'
import type { MessageKey } from '@/i18n/message'
import type { Role } from '@/model/list'
import type { WaysIn } from '@/model/single-sign-on'
import type { Markup } from '../markup'
import { Action, Button, Form, FormError, TextField } from '../parts/form'
import { Heading } from '../parts/heading'
import { rich, t } from '../translate'
import type { FormState } from './account-fields'
import { NewAccountForm, NewPasswordField, UsernameField } from './account-fields'
import { ProviderButton } from './single-sign-on'

// The pages of someone who is not signed in yet.

/** The way in by single sign-on, above whatever else a page offers. */
function ProviderWay({ ways, label }: { ways: WaysIn; label: MessageKey }): Markup {
  const { provider, password } = ways
  return (
    <>
      {provider && (
        <div class="stacked mb-6">
          <ProviderButton link={provider} primary={!password}>
            {t(label, { provider: provider.name })}
          </ProviderButton>
        </div>
      )}
    </>
  )
}

interface LoginProps extends FormState {
  next?: string
  canSignUp: boolean
}

export function LoginPage({ ways, ...login }: LoginProps & { ways: WaysIn }): Markup {
  return (
    <>
      <Heading title={t('signIn.title')} />
      <ProviderWay ways={ways} label="sso.signIn" />
      {ways.password && <PasswordLogin {...login} />}
    </>
  )
}

function PasswordLogin({ next, canSignUp, username, errors }: LoginProps): Markup {
  return (
    <>
      <Form action={href('/login')} class="stacked">
        {next && <input type="hidden" name="next" value={next} />}
        <FormError errors={errors} />
        <UsernameField username={username} />
        <TextField
          label={t('fields.password')}
          name="password"
          type="password"
          autocomplete="current-password"
          required
        />
        <Button look="primary">{t('signIn.title')}</Button>
      </Form>
      <p class="aside">{t('signIn.forgotten')}</p>
      {canSignUp && (
        <p class="aside">
          {rich('signIn.newHere', { link: <a href={href('/signup')}>{t('signUp.title')}</a> })}
        </p>
      )}
    </>
  )
}

export function SetupPage({ token, ways, ...retyped }: FormState & { token?: string; ways: WaysIn }): Markup {
  return (
    <>
      <Heading title={t('setup.title')} about={t('setup.about')} />
      <ProviderWay ways={ways} label="sso.continue" />
      {ways.password && (
        <NewAccountForm action={href('/setup', { query: { token } })} {...retyped}>
          {t('signUp.submit')}
        </NewAccountForm>
      )}
    </>
  )
}

export function SignUpPage(retyped: FormState): Markup {
  return (
    <>
      <Heading title={t('signUp.title')} />
      <NewAccountForm action={href('/signup')} {...retyped}>
        {t('signUp.submit')}
      </NewAccountForm>
      <p class="aside">
        {rich('signUp.haveAccount', { link: <a href={href('/login')}>{t('signIn.title')}</a> })}
      </p>
    </>
  )
}

interface InvitePageProps extends FormState {
  token: string
  listName: string
  role: Role
  signedInAs?: string | null
  ways: WaysIn
  canSignUp: boolean
}

export function InvitePage({
  token,
  listName,
  role,
  signedInAs,
  ways,
  canSignUp,
  ...retyped
}: InvitePageProps): Markup {
  const here = href('/invites/:token', { token })
  const about = role === 'viewer' ? t('invite.asViewer') : t('invite.asEditor')
  const link = <a href={href('/login', { query: { next: here } })}>{t('signIn.title')}</a>
  return (
    <>
      <Heading title={t('invite.title', { list: listName })} about={about} />
      {signedInAs && (
        <Action to={here} look="primary">
          {t('invite.joinAs', { username: signedInAs })}
        </Action>
      )}
      {!signedInAs && <ProviderWay ways={ways} label="sso.continue" />}
      {!signedInAs && canSignUp && ways.password && (
        <NewAccountForm action={here} {...retyped}>
          {t('invite.signUp')}
        </NewAccountForm>
      )}
      {!signedInAs && ways.password && (
        <p class="aside">{rich(canSignUp ? 'invite.haveAccount' : 'invite.needAccount', { link })}</p>
      )}
    </>
  )
}

interface ResetPageProps extends FormState {
  token: string
  /** The provider's name, if passwords are turned off. */
  onlyProvider?: string
}

export function ResetPage({ token, onlyProvider, username, errors }: ResetPageProps): Markup {
  return (
    <>
      <Heading title={t('reset.title')} about={t('reset.about', { username: username ?? '' })} />
      <Form action={href('/reset/:token', { token })} class="stacked">
        {onlyProvider && <p>{t('sso.resetSignsIn', { provider: onlyProvider })}</p>}
        <FormError errors={errors} />
        <input hidden autocomplete="username" value={username} />
        <NewPasswordField errors={errors} />
        <Button look="primary">{t('reset.submit')}</Button>
      </Form>
    </>
  )
}
