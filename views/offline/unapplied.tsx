import type { OfflineChange } from '@/model/offline/change'
import type { Entry } from '@/model/offline/queue'
import type { Markup } from '../markup'

const VERBS = {
  add: 'Add',
  rename: 'Rename to',
  complete: 'Complete',
  reopen: 'Reopen',
  delete: 'Delete',
  restore: 'Restore',
}

export function ChangeInWords({ change: { kind, text } }: { change: OfflineChange }): Markup {
  return (
    <>
      {VERBS[kind]} {text ? <bdi class="font-semibold">“{text}”</bdi> : 'a todo'}
    </>
  )
}

/** The changes that the server refused. The page passes each button's name and value to the worker. */
export function Unapplied({ entries }: { entries: Entry[] }): Markup {
  return (
    <section class="mb-6" aria-labelledby="unapplied-title">
      <p id="unapplied-title" class="font-semibold text-error text-sm" role="alert">
        {entries.length === 1 ? 'A change' : `${entries.length} changes`} made offline could not be applied
      </p>
      {entries.map(({ change, refusal }) => (
        <div class="offer">
          <div class="me-auto">
            <ChangeInWords change={change} />
            <p class="muted">{refusal}</p>
          </div>
          <div class="flex flex-wrap gap-2">
            <button type="button" class="btn" name="retry" value={change.id}>
              Retry
            </button>
            {change.kind === 'add' && (
              <button type="button" class="btn" name="toInbox" value={change.id}>
                Put in the Inbox
              </button>
            )}
            <button type="button" class="btn btn-ghost" name="discard" value={change.id}>
              Discard
            </button>
          </div>
        </div>
      ))}
    </section>
  )
}
