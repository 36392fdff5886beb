import { msg } from '@/i18n/message'
import { addDays, startOfNextWeek } from '../dates/calendar'
import { Invalid } from '../errors'
import type { Viewer } from '../viewer'

export const RESCHEDULES = ['today', 'tomorrow', 'next-week', 'none'] as const
export type Reschedule = (typeof RESCHEDULES)[number]

export interface DayChoice {
  when?: Reschedule | 'picked'
  dueDate?: string
}

export function chosenDate(
  { when = 'picked', dueDate }: DayChoice,
  { today, user }: Pick<Viewer, 'today' | 'user'>,
): string | null {
  if (when === 'picked' && !dueDate) throw new Invalid({ dueDate: msg('refusals.todo.pickDate') })
  const dates = {
    today,
    tomorrow: addDays(today, 1),
    'next-week': startOfNextWeek(today, user.weekStart),
    none: null,
    picked: dueDate ?? null,
  }
  return dates[when]
}
