import { href } from '@/http/routing/href'
import type { MessageKey } from '@/i18n/message'
import { chosenDate, type Reschedule } from '@/model/todo/reschedule'
import type { Todo } from '@/model/todo/todo'
import type { Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { FormFrom } from '../parts/form'
import { Icon, type IconName } from '../parts/icon'
import { t } from '../translate'
import { PickDay } from './reschedule'

const DAYS: [Reschedule, IconName, MessageKey][] = [
  ['today', 'today', 'reschedule.to.today'],
  ['tomorrow', 'tomorrow', 'reschedule.to.tomorrow'],
  ['weekend', 'weekend', 'reschedule.to.weekend'],
  ['next-week', 'nextWeek', 'reschedule.to.nextWeek'],
]

/** The day that it is due on already is left out. */
export function DayTiles({ viewer, todo, from }: { viewer: Viewer; todo: Todo; from: string }): Markup {
  const days = DAYS.filter(([when]) => chosenDate({ when }, viewer) !== todo.dueDate)
  const action = href('/todos/:id/reschedule', todo)
  return (
    <div class="tiles">
      <FormFrom action={action} from={from} aria-label={t('actions.reschedule')}>
        {days.map(([when, icon, label]) => (
          <button type="submit" class="tile" name="when" value={when}>
            <Icon name={icon} />
            {t(label)}
          </button>
        ))}
      </FormFrom>
      <details name="row-menu">
        <summary class="tile">
          <Icon name="calendar" />
          {t('rowMenu.pick')}
        </summary>
        <FormFrom action={action} from={from} class="grid w-full gap-2 pt-0.5 pb-1.5">
          {/* Not a `TextField`, whose id the open todo's date picker may have. */}
          <label class="grid gap-1 text-sm">
            {t('details.phrase')}
            <input class="input" name="phrase" placeholder={t('details.phraseExample')} autocomplete="off" />
          </label>
          <PickDay value={todo.dueDate ?? undefined} />
          {todo.dueDate && (
            <button type="submit" class="btn" name="when" value="none">
              {t('reschedule.to.none')}
            </button>
          )}
        </FormFrom>
      </details>
    </div>
  )
}
