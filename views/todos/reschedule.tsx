import { RESCHEDULES, type Reschedule } from '@/model/todo/reschedule'
import type { Markup } from '../markup'
import { Button } from '../parts/form'

const LABELS: Record<Reschedule, string> = {
  today: 'Today',
  tomorrow: 'Tomorrow',
  'next-week': 'Next week',
  none: 'No date',
}

export function QuickDays(): Markup {
  return (
    <>
      {RESCHEDULES.map((when) => (
        <Button name="when" value={when}>
          {LABELS[when]}
        </Button>
      ))}
    </>
  )
}

export function PickDay({ value }: { value?: string }): Markup {
  return (
    <div class="flex gap-2">
      <input type="date" class="input" name="dueDate" value={value} aria-label="Pick a date" />
      <Button name="when" value="picked">
        Set
      </Button>
    </div>
  )
}
