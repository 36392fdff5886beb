import type { Markup } from '../markup'
import { Heading } from '../parts/heading'
import { BACK_TO_SETTINGS } from '../settings/settings-page'
import { t } from '../translate'

const SHORTCUTS: [keys: string[], does: string][] = [
  [['n'], 'New todo'],
  [['/'], 'Search'],
  [['Esc'], 'Leave a field, so that these keys work'],
  [['j', 'k'], 'Next todo, previous todo'],
  [['x'], 'Complete or reopen'],
  [['e'], 'Edit the title'],
  [['d'], 'Change the date'],
  [['o'], 'Open the details'],
  [['Delete'], 'Delete'],
  [['Alt ↑', 'Alt ↓'], 'Move up, move down'],
  [['u'], 'Undo'],
  [['g i'], 'Go to the Inbox'],
  [['g t'], 'Go to Today'],
  [['g u'], 'Go to Upcoming'],
  [['g a'], 'Go to Assigned to me'],
  [['g l'], 'Go to Lists'],
  [['g r'], 'Go to the Trash'],
  [['g s'], 'Go to Settings'],
  [['?'], 'Show this help'],
]

export function Shortcuts(): Markup {
  return (
    <dl class="shortcuts">
      {SHORTCUTS.map(([keys, does]) => (
        <div>
          <dt>{does}</dt>
          <dd>
            {keys.map((key) => (
              <kbd>{key}</kbd>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  )
}

export function ShortcutsDialog(): Markup {
  return (
    <dialog id="help" aria-labelledby="help-title" closedby="any">
      <form method="dialog" class="mb-2 flex items-center justify-between">
        <h2 id="help-title">Keyboard shortcuts</h2>
        <button type="submit" class="btn btn-ghost">
          Close
        </button>
      </form>
      <Shortcuts />
    </dialog>
  )
}

export function ShortcutsPage(): Markup {
  return (
    <>
      <Heading title={t('titles.shortcuts')} about={t('shortcuts.about')} back={BACK_TO_SETTINGS} />
      <Shortcuts />
    </>
  )
}
