import type { Markup } from '../markup'
import { Icon } from '../parts/icon'
import { t } from '../translate'

export function Connection({ offline }: { offline: boolean }): Markup {
  return (
    <div id="connection" aria-live="polite">
      {offline && (
        <p>
          <Icon name="offline" />
          {t('offline.banner')}
        </p>
      )}
    </div>
  )
}
