import type { JSX } from 'hono/jsx/jsx-runtime'
import type { Value } from '@/i18n/message'
import type { FieldErrors } from '@/model/errors'
import type { Markup, Parent } from '../markup'
import { say } from '../translate'
import { Icon } from './icon'

type Attributes<Tag extends 'form' | 'input' | 'button' | 'select'> = JSX.IntrinsicElements[Tag]

/** Every post on a page waits in one queue, so quick changes all arrive, and in order. */
export const Form = (props: Attributes<'form'>): Markup => (
  <form method="post" hx-sync="body:queue all" {...props} />
)

/** A form that names the page it is on, for the answer to bring up to date or go back to. */
export function FormFrom({
  from,
  children,
  ...form
}: Attributes<'form'> & Parent & { from: string }): Markup {
  return (
    <Form {...form}>
      <input type="hidden" name="from" value={from} />
      {children}
    </Form>
  )
}

const LOOKS = {
  primary: 'btn btn-primary',
  plain: 'btn',
  quiet: 'btn btn-ghost',
  danger: 'btn btn-error',
}

export function Button({
  look = 'plain',
  ...props
}: Attributes<'button'> & { look?: keyof typeof LOOKS }): Markup {
  return <button type="submit" class={LOOKS[look]} {...props} />
}

/** A form that is only a button. */
export function Action({ to, ...button }: Parameters<typeof Button>[0] & { to: string }): Markup {
  return (
    <Form action={to}>
      <Button {...button} />
    </Form>
  )
}

export interface Labelled {
  label: string
  name: string
  errors?: FieldErrors
  hint?: string
}

export function Field({ label, name, errors, hint, children }: Labelled & Parent): Markup {
  const error = errors?.[name]
  return (
    <div class="field">
      <label for={`field-${name}`}>{label}</label>
      {children}
      {error && <FieldError id={`about-${name}`}>{say(error)}</FieldError>}
      {hint && !error && (
        <p id={`about-${name}`} class="hint">
          {hint}
        </p>
      )}
    </div>
  )
}

/** The attributes that tie a control to its `Field`. */
export function controlOf({ name, errors, hint }: Labelled): Record<string, string | undefined> {
  const error = errors?.[name]
  return {
    id: `field-${name}`,
    name,
    'aria-invalid': error && 'true',
    'aria-describedby': error || hint ? `about-${name}` : undefined,
  }
}

export function TextField({ label, name, errors, hint, ...input }: Labelled & Attributes<'input'>): Markup {
  const field = { label, name, errors, hint }
  return (
    <Field {...field}>
      <input class="input" {...controlOf(field)} {...input} />
    </Field>
  )
}

export const FILE_INPUT =
  'input cursor-pointer p-0 pe-3 file:me-3 file:h-full file:cursor-pointer file:bg-base-200 file:px-3 file:font-semibold file:text-[0.8125rem]'

export type Choices = (readonly [value: string, label: Value])[]

export function Options({ choices, value }: { choices: Choices; value?: string }): Markup {
  return (
    <>
      {choices.map(([choice, label]) => (
        <option value={choice} selected={choice === value}>
          {say(label)}
        </option>
      ))}
    </>
  )
}

export function SelectField({
  choices,
  value,
  ...field
}: Labelled & { choices: Choices; value?: string }): Markup {
  return (
    <Field {...field}>
      <select class="select" {...controlOf(field)}>
        <Options choices={choices} value={value} />
      </select>
    </Field>
  )
}

export function FieldError({ id, children }: Parent & { id?: string }): Markup {
  return (
    <p id={id} class="field-error" role="alert">
      <Icon name="alert" />
      <span>{children}</span>
    </p>
  )
}

/** What went wrong with a form as a whole. */
export const FormError = ({ errors }: { errors?: FieldErrors }): Markup => (
  <>{errors?.form && <FieldError>{say(errors.form)}</FieldError>}</>
)
