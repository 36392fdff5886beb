import type { MessageKey } from '@/i18n/message'
import type { Markup } from '../markup'
import { Heading } from '../parts/heading'
import { BACK_TO_SETTINGS } from '../settings/settings-page'
import { t } from '../translate'

const SHORTCUTS: [keys: string[], action: MessageKey][] = [
  [['n'], 'shortcuts.add'],
  [['/'], 'shortcuts.search'],
  [['Esc'], 'shortcuts.leaveField'],
  [['j', 'k', '↓', '↑'], 'shortcuts.step'],
  [['x'], 'shortcuts.complete'],
  [['e'], 'shortcuts.rename'],
  [['d'], 'shortcuts.reschedule'],
  [['o', 'Enter'], 'shortcuts.open'],
  [['Delete'], 'shortcuts.delete'],
  [['Alt ↑', 'Alt ↓'], 'shortcuts.move'],
  [['<', '>'], 'shortcuts.moveToSection'],
  [['u', 'Ctrl Z', '⌘ Z'], 'shortcuts.undo'],
  [['g i'], 'shortcuts.goInbox'],
  [['g t'], 'shortcuts.goToday'],
  [['g u'], 'shortcuts.goUpcoming'],
  [['g a'], 'shortcuts.goAssigned'],
  [['g l'], 'shortcuts.goLists'],
  [['g r'], 'shortcuts.goTrash'],
  [['g s'], 'shortcuts.goSettings'],
  [['?'], 'shortcuts.help'],
]

export function Shortcuts(): Markup {
  return (
    <dl class="shortcuts">
      {SHORTCUTS.map(([keys, action]) => (
        <div>
          <dt>{t(action)}</dt>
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
        <h2 id="help-title">{t('shortcuts.title')}</h2>
        <button type="submit" class="btn btn-ghost">
          {t('actions.close')}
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
