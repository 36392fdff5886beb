import { href } from '@/http/routing/href'
import type { FieldErrors } from '@/model/errors'
import type { Proof, ProviderLink } from '@/model/single-sign-on'
import type { User } from '@/model/user'
import type { Markup, Parent } from '../markup'
import { NewPasswordField } from '../pages/account-fields'
import { ProviderButton } from '../pages/single-sign-on'
import { Button, Form, FormError, TextField } from '../parts/form'
import { Heading } from '../parts/heading'
import { t } from '../translate'
import { BACK_TO_SETTINGS } from './settings-page'

// The pages on which a user must prove again who they are.

interface GuardedProps {
  user: User
  proof: Proof
  /** Leads to a fresh sign-in, and back. */
  confirm?: ProviderLink
  errors?: FieldErrors
}

export function PasswordPage({ isFirst, ...guard }: GuardedProps & { isFirst: boolean }): Markup {
  const { user, proof, errors } = guard
  const title = isFirst ? t('sso.setPassword') : t('account.changePassword')
  return (
    <>
      <Heading title={title} about={t('account.othersSignedOut')} back={BACK_TO_SETTINGS} />
      <AfterFreshSignIn {...guard}>
        <Form action={href('/settings/password')} class="stacked">
          <FormError errors={errors} />
          <input hidden autocomplete="username" value={user.username ?? ''} />
          {proof === 'password' && (
            <OwnPasswordField label={t('account.currentPassword')} name="current" errors={errors} />
          )}
          <NewPasswordField label={t('account.newPassword')} errors={errors} />
          <Button look="primary">{title}</Button>
        </Form>
      </AfterFreshSignIn>
    </>
  )
}

export function DeleteAccountPage(guard: GuardedProps): Markup {
  const { proof, errors } = guard
  return (
    <>
      <Heading title={t('account.delete')} back={BACK_TO_SETTINGS} />
      <AfterFreshSignIn {...guard}>
        <Form action={href('/settings/delete-account')} class="stacked" hx-boost="false">
          <p>{t('account.deleteWarning')}</p>
          <FormError errors={errors} />
          {proof === 'password' && (
            <OwnPasswordField label={t('account.yourPassword')} name="password" errors={errors} />
          )}
          <Button look="danger">{t('account.confirmDelete')}</Button>
        </Form>
      </AfterFreshSignIn>
    </>
  )
}

function OwnPasswordField(field: { label: string; name: string; errors?: FieldErrors }): Markup {
  return <TextField {...field} type="password" autocomplete="current-password" required />
}

/** Holds a form back from someone who has no password to give, until they have signed in again. */
function AfterFreshSignIn({ proof, confirm, children }: GuardedProps & Parent): Markup {
  if (proof === 'password' || proof === 'given') return <>{children}</>
  if (!confirm) return <p>{t('sso.cannotConfirm')}</p>
  return (
    <div class="stacked">
      <p>{t('refusals.sso.confirmFirst')}</p>
      <ProviderButton link={confirm} primary>
        {t('sso.confirm', { provider: confirm.name })}
      </ProviderButton>
    </div>
  )
}
