import type { Text } from '@/i18n/message'
import type { Markup } from '../markup'
import { say, t } from '../translate'
import { Icon } from './icon'

export function BackupWarning({ reason }: { reason: Text }): Markup {
  return (
    <section
      id="backup-warning"
      aria-label={t('backupWarning.label')}
      class="my-4 flex gap-2 rounded-box border border-error p-3 text-sm"
    >
      <span class="mt-0.5 text-error">
        <Icon name="alert" />
      </span>
      <div class="wrap-anywhere min-w-0">
        <p class="font-semibold text-error">{t('backupWarning.title')}</p>
        <p>{say(reason)}</p>
        <p>{t('backupWarning.about')}</p>
      </div>
    </section>
  )
}
