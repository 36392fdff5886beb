import { href } from '@/http/routing/href'
import type { LinkedIdentity, ProviderLink } from '@/model/single-sign-on'
import type { Markup } from '../markup'
import { ProviderButton } from '../pages/single-sign-on'
import { Action } from '../parts/form'
import { Section } from '../parts/heading'
import { t } from '../translate'

export interface SingleSignOnProps {
  link: ProviderLink
  identity?: LinkedIdentity
  canLink: boolean
  canUnlink: boolean
}

export function SingleSignOnSection({ link, identity, canLink, canUnlink }: SingleSignOnProps): Markup {
  const provider = link.name
  const about = identity
    ? t('sso.linkedTo', { account: identity.label, issuer: new URL(identity.issuer).host })
    : t('sso.notLinked', { provider })
  return (
    <Section title={t('sso.title')} about={about}>
      <div class="flex flex-wrap items-center gap-2">
        {canLink && (
          <ProviderButton link={link}>
            {identity ? t('sso.linkAnother', { provider }) : t('sso.link', { provider })}
          </ProviderButton>
        )}
        {identity && canUnlink && <Action to={href('/settings/unlink')}>{t('sso.unlink')}</Action>}
        {identity && !canUnlink && <p class="text-sm">{t('refusals.sso.lastWayIn')}</p>}
      </div>
    </Section>
  )
}
