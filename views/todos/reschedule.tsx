import { RESCHEDULES } from '@/model/todo/reschedule'
import type { Markup } from '../markup'
import { Button } from '../parts/form'
import { t } from '../translate'

export function QuickDays(): Markup {
  return (
    <>
      {RESCHEDULES.map((when) => (
        <Button name="when" value={when}>
          {t(`reschedule.to.${when === 'next-week' ? 'nextWeek' : when}`)}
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
