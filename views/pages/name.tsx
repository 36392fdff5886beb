import type { Text } from '@/i18n/message'
import type { FieldErrors } from '@/model/errors'
import type { Markup } from '../markup'
import { Button, Form, FormError, TextField } from '../parts/form'
import { Heading, type LinkTarget } from '../parts/heading'
import { say, t } from '../translate'

export interface NamePageProps {
  title: Text
  action: string
  back: LinkTarget
  /** The button's label, if not Save. */
  submit?: Text
  name?: string
  hint?: Text
  autocapitalize?: 'none'
  errors?: FieldErrors
}

/** Asks for the name of a list, a section, a tag or a saved search. */
export function NamePage({
  title,
  action,
  back,
  submit,
  name,
  hint,
  autocapitalize,
  errors,
}: NamePageProps): Markup {
  return (
    <>
      <Heading title={title} back={back} />
      <Form action={action} class="stacked">
        <FormError errors={errors} />
        <TextField
          label={t('fields.name')}
          name="name"
          value={name}
          hint={hint && say(hint)}
          errors={errors}
          dir="auto"
          autocomplete="off"
          autocapitalize={autocapitalize}
          autofocus
        />
        <Button look="primary">{submit ? say(submit) : t('actions.save')}</Button>
      </Form>
    </>
  )
}
