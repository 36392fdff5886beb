import { href } from '@/http/routing/href'
import type { Markup } from '../markup'
import { Action } from '../parts/form'
import { Heading } from '../parts/heading'
import { t } from '../translate'

// Where the links in a mail lead. Mail scanners follow links, so only the button changes anything.

interface MailLink {
  token: string
  address: string
}

export function ConfirmMailPage({ token, address }: MailLink): Markup {
  return (
    <>
      <Heading title={t('mail.confirm.title')} about={t('mail.confirm.about', { address })} />
      <Action to={href('/mail/confirm/:token', { token })} look="primary">
        {t('mail.confirm.submit')}
      </Action>
    </>
  )
}

export function MailConfirmedPage({ address }: { address: string }): Markup {
  return <Heading title={t('mail.confirmed.title')} about={t('mail.confirmed.about', { address })} />
}

export function StopMailPage({ token, address }: MailLink): Markup {
  return (
    <>
      <Heading title={t('mail.stop.title')} about={t('mail.stop.about', { address })} />
      <Action to={href('/mail/stop/:token', { token })} look="primary">
        {t('mail.stop.submit')}
      </Action>
    </>
  )
}

export function MailStoppedPage(): Markup {
  return <Heading title={t('mail.stopped.title')} about={t('mail.stopped.about')} />
}
