import { href } from '@/http/routing/href'
import type { FieldErrors } from '@/model/errors'
import type { Markup } from '../markup'
import { Button, Form, FormError, TextField } from '../parts/form'
import { Heading } from '../parts/heading'
import { t } from '../translate'

export function RenameTagPage({
  tag,
  name,
  errors,
}: {
  tag: string
  name: string
  errors?: FieldErrors
}): Markup {
  return (
    <>
      <Heading
        title={t('tags.rename')}
        back={{ href: href('/tags/:name', { name: tag }), label: `#${tag}` }}
      />
      <Form action={href('/tags/:name/rename', { name: tag })} class="stacked">
        <FormError errors={errors} />
        <TextField
          label={t('fields.name')}
          name="name"
          value={name}
          hint={t('tags.mergeHint')}
          errors={errors}
          dir="auto"
          autocomplete="off"
          autocapitalize="none"
          autofocus
        />
        <Button look="primary">{t('actions.save')}</Button>
      </Form>
    </>
  )
}
