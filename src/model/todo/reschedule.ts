import { msg } from '@/i18n/message'
import { addDays, startOfNextWeek, startOfWeek } from '../dates/calendar'
import { wallClock } from '../dates/zones'
import { Invalid } from '../errors'
import { readWholePhrase } from '../quick-add/grammar'
import { together } from '../quick-add/phrase'
import { splitWords } from '../quick-add/words'
import { shorten } from '../text'
import type { Viewer } from '../viewer'
import type { TodoEdit } from './todo'

export const RESCHEDULES = ['today', 'tomorrow', 'weekend', 'next-week', 'none'] as const
export type Reschedule = (typeof RESCHEDULES)[number]

export interface DayChoice {
  when?: Reschedule | 'picked'
  dueDate?: string
  /** Empty takes the time away. Left out, the time stays. */
  dueTime?: string
  /** Such as "next fri 9am". */
  phrase?: string
}

type Calendar = Pick<Viewer, 'today' | 'user'>

export type Clock = Calendar & { now: Date }

const LONGEST_PHRASE = 200

/** The edit that a date picker asks for. A quick day wins over a phrase, and a phrase over the date and time. */
export function chosenSchedule(choice: DayChoice, clock: Clock): TodoEdit {
  const { when = 'picked', dueTime, phrase } = choice
  if (when !== 'picked') return { dueDate: chosenDate(choice, clock) }
  if (phrase?.trim()) return typedSchedule(phrase.trim(), choice.dueDate, clock)
  return { dueDate: chosenDate(choice, clock), dueTime: dueTime === '' ? null : dueTime }
}

export function chosenDate(
  { when = 'picked', dueDate }: DayChoice,
  { today, user }: Calendar,
): string | null {
  if (when === 'picked' && !dueDate) throw new Invalid({ dueDate: msg('refusals.todo.pickDate') })
  const dates = {
    today,
    tomorrow: addDays(today, 1),
    weekend: addDays(startOfWeek(today, 'saturday'), 7),
    'next-week': startOfNextWeek(today, user.weekStart),
    none: null,
    picked: dueDate ?? null,
  }
  return dates[when]
}

/** What a phrase does not speak of stays: a day keeps the time, and a time keeps the day that was shown. */
function typedSchedule(text: string, shownDate: string | undefined, { user, now }: Clock): TodoEdit {
  const words = text.length > LONGEST_PHRASE ? [] : splitWords(text)
  const calendar = { ...user, now: wallClock(now, user.timeZone) }
  const phrase = words.length > 0 && readWholePhrase(words, calendar)
  if (!phrase) throw new Invalid({ phrase: msg('refusals.todo.phrase', { phrase: shorten(text, 60) }) })

  const { dueDate, dueTime, repeat, repeatFrom } = phrase.when
  if (repeat) return { dueDate, dueTime: dueTime ?? undefined, repeat, repeatFrom }
  const keepsDay = shownDate && !together(phrase.pieces).date
  return { dueDate: keepsDay ? shownDate : dueDate, dueTime: dueTime ?? undefined }
}
