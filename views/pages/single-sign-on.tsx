import type { Text } from '@/i18n/message'
import type { ProviderLink } from '@/model/single-sign-on'
import type { Markup, Parent } from '../markup'
import { say, t } from '../translate'

/** A link and a real page load: neither a form nor htmx may follow a redirect to another site. */
export function ProviderButton({
  link,
  primary,
  children,
}: Parent & { link: ProviderLink; primary?: boolean }): Markup {
  return (
    <a href={link.href} class={primary ? 'btn btn-primary' : 'btn'} hx-boost="false">
      {children}
    </a>
  )
}

export function SingleSignOnFailure({ message, back }: { message: Text; back: string }): Markup {
  return (
    <div class="grid grid-cols-1 justify-items-start gap-4">
      <h1>{t('sso.failed')}</h1>
      <p class="wrap-anywhere">{say(message)}</p>
      <a href={back} class="btn btn-primary">
        {t('errorPage.back')}
      </a>
    </div>
  )
}
