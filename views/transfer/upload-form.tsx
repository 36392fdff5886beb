import { href } from '@/http/routing/href'
import type { Message } from '@/i18n/message'
import { LIMITS } from '@/model/limits'
import type { Markup } from '../markup'
import { Button, controlOf, FILE_INPUT, Field, Form } from '../parts/form'
import { t } from '../translate'

/** The browser sends it without htmx, which would give up on a slow upload. */
export function UploadForm({ problem }: { problem?: Message }): Markup {
  const field = {
    label: t('import.upload.label'),
    name: 'file',
    hint: t('import.upload.hint', { megabytes: LIMITS.importBytes / 1024 / 1024 }),
    errors: problem ? { file: problem } : undefined,
  }
  return (
    <Form
      id="upload"
      action={href('/settings/import')}
      enctype="multipart/form-data"
      class="grid justify-items-start gap-4"
      hx-boost="false"
    >
      <Field {...field}>
        <input type="file" required class={FILE_INPUT} {...controlOf(field)} />
      </Field>
      <Button>{t('import.upload.submit')}</Button>
    </Form>
  )
}
