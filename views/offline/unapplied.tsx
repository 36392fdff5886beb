import type { OfflineChange } from '@/model/offline/change'
import type { Account } from '@/model/offline/copy'
import type { Entry } from '@/model/offline/queue'
import type { Markup } from '../markup'
import { rich, t } from '../translate'
import { EditedFields } from './edited-fields'

export function ChangeInWords({ change: { kind, text } }: { change: OfflineChange }): Markup {
  if (!text) return <>{t(`offline.untitledChange.${kind}`)}</>
  const title = <bdi class="font-semibold">{t('offline.quoted', { text })}</bdi>
  return <>{rich(`offline.change.${kind}`, { title })}</>
}

/** The changes that the server refused. The page passes each button's name and value to the worker. */
export function Unapplied({ entries, account }: { entries: Entry[]; account: Account }): Markup {
  return (
    <section aria-labelledby="unapplied-title">
      <p id="unapplied-title" class="font-semibold text-error text-sm" role="alert">
        {t('offline.unapplied', { count: entries.length, changes: String(entries.length) })}
      </p>
      {entries.map(({ change, refusal }) => (
        <div class="offer">
          <div class="me-auto">
            <ChangeInWords change={change} />
            {change.kind === 'edit' && <EditedFields change={change} account={account} />}
            <p class="muted">{refusal}</p>
          </div>
          <div class="flex flex-wrap gap-2">
            <button type="button" class="btn" name="retry" value={change.id}>
              {t('offline.retry')}
            </button>
            {change.kind === 'add' && (
              <button type="button" class="btn" name="toInbox" value={change.id}>
                {t('offline.toInbox')}
              </button>
            )}
            <button type="button" class="btn btn-ghost" name="discard" value={change.id}>
              {t('actions.discard')}
            </button>
          </div>
        </div>
      ))}
    </section>
  )
}
