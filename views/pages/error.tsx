import { href } from '@/http/routing/href'
import { msg, type Text } from '@/i18n/message'
import type { Markup } from '../markup'
import { Field } from '../parts/form'
import { say, t } from '../translate'

interface ErrorPageProps {
  status: number
  message: Text
  requestId: string
  /** The page that a failed form was on. */
  back?: string
  form?: Record<string, string | string[]>
}

const TITLES: Record<number, Text> = {
  403: msg('errorPage.notAllowed'),
  404: msg('errorPage.notFound'),
  405: msg('errorPage.notAllowed'),
  413: msg('errorPage.tooLarge'),
  500: msg('errorPage.failed'),
  503: msg('errorPage.unavailable'),
}

export const errorTitle = (status: number): Text => TITLES[status] ?? msg('errorPage.other')

export function ErrorPage({ status, message, requestId, back, form = {} }: ErrorPageProps): Markup {
  const typed = [form.title, form.notes, form.name].filter(Boolean).join('\n\n')
  return (
    <div class="grid justify-items-start gap-4">
      <h1>{say(errorTitle(status))}</h1>
      <p>{say(message)}</p>
      {typed && (
        <Field label={t('errorPage.typed')} name="typed">
          <textarea id="field-typed" class="textarea" rows={3} dir="auto" readonly>
            {typed}
          </textarea>
        </Field>
      )}
      <a href={back ?? href('/')} class="btn btn-primary">
        {back ? t('errorPage.back') : t('actions.goToInbox')}
      </a>
      <p class="muted text-xs">{t('errorPage.reference', { status: String(status), requestId })}</p>
    </div>
  )
}
