import { href } from '@/http/routing/href'
import { msg } from '@/i18n/message'
import type { Attachment } from '@/model/attachment'
import { LIMITS, MEGABYTE } from '@/model/limits'
import { canEdit } from '@/model/list'
import { listOf } from '@/model/viewer'
import type { Markup } from '../markup'
import { Button, FILE_INPUT, Form } from '../parts/form'
import { Icon } from '../parts/icon'
import { BAR } from '../parts/progress'
import { Toast } from '../parts/toast'
import { openHref } from '../todos/view-href'
import { t } from '../translate'
import type { DetailsProps } from './props'

interface Props extends Pick<DetailsProps, 'viewer' | 'todo' | 'from'> {
  attachments: Attachment[]
  /** Whether this server takes files. */
  isOn: boolean
}

export function Attachments({ viewer, todo, from, attachments, isOn }: Props): Markup {
  const editable = canEdit(listOf(viewer, todo.listId))
  const here = openHref(todo.id, from)
  return (
    <>
      {attachments.map((attachment) => (
        <div id={`attachment-${attachment.id}`} class="attachment property">
          <FileLink {...attachment} />
          {editable && <Remove {...attachment} here={here} />}
        </div>
      ))}
      {editable && isOn && <Attach action={href('/todos/:id/attachments', todo)} here={here} />}
    </>
  )
}

function FileLink({ id, filename, size, imageType }: Attachment): Markup {
  const url = href('/api/attachments/:id', { id })
  return (
    <a
      href={url}
      hx-boost="false"
      title={filename}
      {...(imageType ? { target: '_blank' } : { download: filename })}
    >
      {imageType ? <img src={url} alt="" loading="lazy" draggable="false" /> : <Icon name="clip" />}
      <bdi class="truncate">{filename}</bdi> <span class="shrink-0 text-muted">{sizeInWords(size)}</span>
    </a>
  )
}

function sizeInWords(size: number): string {
  const kilobytes = Math.ceil(size / 1024)
  if (kilobytes < 1000) return t('attachments.kilobytes', { size: kilobytes })
  return t('attachments.megabytes', { size: Math.round((size / MEGABYTE) * 10) / 10 })
}

function Remove({ id, filename, here }: Attachment & { here: string }): Markup {
  return (
    <Form action={href('/attachments/:id/delete', { id })}>
      <input type="hidden" name="from" value={here} />
      <button
        type="submit"
        class="btn btn-ghost btn-square"
        aria-label={t('attachments.remove', { filename })}
      >
        <Icon name="close" />
      </button>
    </Form>
  )
}

/** The browser sends the form without htmx, which would give up on a slow upload. The script needs no form shown. */
function Attach({ action, here }: { action: string; here: string }): Markup {
  const megabytes = LIMITS.fileBytes / MEGABYTE
  return (
    <details id="attach" class="pop picker">
      <summary class="property">
        <Icon name="clip" />
        {t('attachments.attach')}
      </summary>
      <div>
        <Form
          action={action}
          enctype="multipart/form-data"
          hx-boost="false"
          data-max-bytes={LIMITS.fileBytes}
        >
          <input type="hidden" name="from" value={here} />
          <label class="field">
            {t('attachments.choose', { megabytes })}
            <input type="file" name="file" required class={FILE_INPUT} />
          </label>
          <Button look="primary">{t('attachments.submit')}</Button>
        </Form>
      </div>
      <template id="file-too-large">
        <Toast notice={{ message: msg('refusals.attachment.tooLarge', { megabytes }), tone: 'error' }} />
      </template>
      <template id="uploading">
        <div class="attachment property">
          <output class="truncate" />
          <progress class={`h-2 w-20 shrink-0 ${BAR}`} aria-label={t('attachments.uploading')} />
          <button type="button" class="btn btn-ghost btn-square" aria-label={t('attachments.cancel')}>
            <Icon name="close" />
          </button>
        </div>
      </template>
    </details>
  )
}
