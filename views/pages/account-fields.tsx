import { SHORTEST_PASSWORD } from '@/model/account'
import type { FieldErrors } from '@/model/errors'
import type { Markup, Parent } from '../markup'
import { Button, Form, FormError, TextField } from '../parts/form'
import { t } from '../translate'

export interface FormState {
  username?: string
  errors?: FieldErrors
}

export function UsernameField({ username, errors }: FormState): Markup {
  return (
    <TextField
      label={t('fields.username')}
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
  label = t('fields.password'),
  errors,
}: {
  label?: string
  errors?: FieldErrors
}): Markup {
  const hint = t('account.passwordHint', { count: SHORTEST_PASSWORD })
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

export function NewAccountForm({
  action,
  username,
  errors,
  children,
}: FormState & Parent & { action: string }): Markup {
  return (
    <Form action={action} class="stacked">
      <FormError errors={errors} />
      <UsernameField username={username} errors={errors} />
      <NewPasswordField errors={errors} />
      <Button look="primary">{children}</Button>
    </Form>
  )
}
