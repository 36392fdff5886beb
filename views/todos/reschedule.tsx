import type { MessageKey } from '@/i18n/message'
import { RESCHEDULES, type Reschedule } from '@/model/todo/reschedule'
import type { Markup } from '../markup'
import { Button } from '../parts/form'
import { t } from '../translate'

const LABELS: Record<Reschedule, MessageKey> = {
  today: 'reschedule.to.today',
  tomorrow: 'reschedule.to.tomorrow',
  weekend: 'reschedule.to.weekend',
  'next-week': 'reschedule.to.nextWeek',
  none: 'reschedule.to.none',
}

export function QuickDays({ canClear = true }: { canClear?: boolean }): Markup {
  const choices = RESCHEDULES.filter((when) => canClear || when !== 'none')
  return (
    <>
      {choices.map((when) => (
        <Button name="when" value={when}>
          {t(LABELS[when])}
        </Button>
      ))}
    </>
  )
}

export function PickDay({ value }: { value?: string }): Markup {
  return (
    <div class="flex gap-2">
      <input type="date" class="input" name="dueDate" value={value} aria-label={t('reschedule.pick')} />
      <Button name="when" value="picked">
        {t('reschedule.set')}
      </Button>
    </div>
  )
}
