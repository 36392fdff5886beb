import { href } from '@/http/routing/href'
import type { Markup } from '../markup'
import { t } from '../translate'

export function ChannelWarning(): Markup {
  return (
    <section id="channel-warning" class="offer mt-0! mb-6" aria-label={t('channelWarning.label')}>
      <p>{t('channelWarning.text')}</p>
      <a class="link" href={href('/settings/notifications')}>
        {t('channelWarning.link')}
      </a>
    </section>
  )
}
