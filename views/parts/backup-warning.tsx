import type { Text } from '@/i18n/message'
import type { Markup } from '../markup'
import { say } from '../translate'
import { Icon } from './icon'

export function BackupWarning({ reason }: { reason: Text }): Markup {
  return (
    <section
      id="backup-warning"
      aria-label="Backups"
      class="my-4 flex gap-2 rounded-box border border-error p-3 text-sm"
    >
      <span class="mt-0.5 text-error">
        <Icon name="alert" />
      </span>
      <div class="wrap-anywhere min-w-0">
        <p class="font-semibold text-error">The last backup failed</p>
        <p>{say(reason)}</p>
        <p>Earlier backups are kept. Only admins see this, until a backup succeeds.</p>
      </div>
    </section>
  )
}
