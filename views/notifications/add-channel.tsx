import { href } from '@/http/routing/href'
import type { FieldErrors } from '@/model/errors'
import { WEBHOOK_EVENTS } from '@/model/notification'
import type { ChannelForm } from '@/model/schemas/channel-form'
import type { Markup, Parent } from '../markup'
import { Button, FieldError, Form, FormError, TextField } from '../parts/form'
import { Icon } from '../parts/icon'
import { say, t } from '../translate'

export interface RefusedChannel {
  typed: ChannelForm
  errors: FieldErrors
}

type FormProps = Partial<RefusedChannel>

const VERBATIM = { autocomplete: 'off', autocapitalize: 'none', spellcheck: false } as const

/** A form for each kind of channel, folded away unless it was refused. */
export function AddChannel({ canMail, refused }: { canMail: boolean; refused?: RefusedChannel }): Markup {
  const of = (kind: ChannelForm['kind']): FormProps => (refused?.typed.kind === kind ? refused : {})
  return (
    <>
      <Ntfy {...of('ntfy')} />
      {(canMail || of('mail').errors) && <Mail {...of('mail')} />}
      <Webhook {...of('webhook')} />
    </>
  )
}

function Folded({ kind, errors, children }: Parent & FormProps & Pick<ChannelForm, 'kind'>): Markup {
  return (
    <details id={`add-${kind}`} open={errors !== undefined}>
      <summary class="onward">
        {t(`notifications.kind.${kind}`)}
        <Icon name="plus" />
      </summary>
      <Form action={href('/settings/notifications')} class="stacked my-4">
        <input type="hidden" name="kind" value={kind} />
        <p class="muted text-sm">{t(`notifications.aboutKind.${kind}`)}</p>
        <FormError errors={errors} />
        {children}
        <Button look="primary">{t(`notifications.addKind.${kind}`)}</Button>
      </Form>
    </details>
  )
}

function Ntfy({ typed, errors }: FormProps): Markup {
  return (
    <Folded kind="ntfy" errors={errors}>
      <TextField
        label={t('notifications.topic')}
        hint={t('notifications.topicHint')}
        name="topic"
        type="url"
        value={typed?.topic}
        errors={errors?.url && { topic: errors.url }}
        required
        {...VERBATIM}
      />
      <TextField
        label={t('notifications.token')}
        hint={t('notifications.tokenHint')}
        name="token"
        dir="ltr"
        errors={errors}
        {...VERBATIM}
      />
    </Folded>
  )
}

function Mail({ typed, errors }: FormProps): Markup {
  return (
    <Folded kind="mail" errors={errors}>
      <TextField
        label={t('notifications.address')}
        name="address"
        type="email"
        autocomplete="email"
        value={typed?.address}
        errors={errors}
        required
      />
    </Folded>
  )
}

function Webhook({ typed, errors }: FormProps): Markup {
  const chosen = typed?.events ?? ['reminder']
  return (
    <Folded kind="webhook" errors={errors}>
      <TextField
        label={t('notifications.url')}
        name="url"
        type="url"
        value={typed?.url}
        errors={errors}
        required
        {...VERBATIM}
      />
      <fieldset class="field">
        <legend>{t('notifications.events')}</legend>
        <div class="flex flex-wrap gap-x-4">
          {WEBHOOK_EVENTS.map((event) => (
            <label class="choice">
              <input
                type="checkbox"
                class="checkbox checkbox-sm checkbox-primary"
                name="events"
                value={event}
                checked={chosen.includes(event)}
              />
              {event}
            </label>
          ))}
        </div>
        {errors?.events && <FieldError>{say(errors.events)}</FieldError>}
      </fieldset>
    </Folded>
  )
}
