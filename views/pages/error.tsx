import { href } from '@/http/routing/href'
import type { Text } from '@/i18n/message'
import type { Markup } from '../markup'
import { Field } from '../parts/form'
import { say } from '../translate'

interface ErrorPageProps {
  status: number
  message: Text
  requestId: string
  /** The page that a failed form was on. */
  back?: string
  form?: Record<string, string | string[]>
}

const TITLES: Record<number, string> = {
  403: 'Not allowed',
  404: 'Not found',
  405: 'Not allowed',
  413: 'Too large',
  500: 'Something went wrong',
  503: 'Not available just now',
}

export const errorTitle = (status: number): string => TITLES[status] ?? 'That did not work'

export function ErrorPage({ status, message, requestId, back, form = {} }: ErrorPageProps): Markup {
  const typed = [form.title, form.notes, form.name].filter(Boolean).join('\n\n')
  return (
    <div class="grid justify-items-start gap-4">
      <h1>{errorTitle(status)}</h1>
      <p>{say(message)}</p>
      {typed && (
        <Field label="What you typed" name="typed">
          <textarea id="field-typed" class="textarea" rows={3} dir="auto" readonly>
            {typed}
          </textarea>
        </Field>
      )}
      <a href={back ?? href('/')} class="btn btn-primary">
        {back ? 'Go back' : 'Go to the Inbox'}
      </a>
      <p class="muted text-xs">
        Error {status} · Request {requestId}
      </p>
    </div>
  )
}
