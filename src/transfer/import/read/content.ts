import { msg } from '@/i18n/message'
import { isDate, isTime } from '@/model/dates/calendar'
import { wallClock } from '@/model/dates/zones'
import { LIMITS } from '@/model/limits'
import { checkedRule } from '@/model/repeat/foreign'
import { firstOccurrence } from '@/model/repeat/occurrences'
import { cleanTags, cleanText, isLongerThan, shorten } from '@/model/text'
import { distinctReminders, problemOfReminders, type Reminder } from '@/model/todo/reminders'
import type { TodoContent } from '@/model/todo/todo'
import type { ReadContext } from './context'
import { type Draft, excerpt, keepInNotes, NOT_A_DATE, NOT_A_REPEAT, NOT_REMINDERS } from './draft'
import { labelInWords } from './labels'

type Schedule = Pick<TodoContent, 'dueDate' | 'dueTime' | 'repeat' | 'repeatFrom'> & {
  repeatStart: string | null
  movedFrom: string | null
}

const NO_DATE = msg('import.keptInNotes.noDueDate')

/** Fits a draft to the app's rules. What does not fit goes into the notes, which may then be too long. */
export function checkContent(draft: Draft, context: ReadContext): TodoContent & Schedule {
  const title = shorten(prefixFor(draft.title, LIMITS.title), LIMITS.title)
  if (title !== draft.title) keepInNotes(draft, 'Title', draft.title, msg('import.keptInNotes.tooLong'))
  const schedule = checkSchedule(draft, context)
  const startDate = checkStart(draft, schedule.dueDate)
  const reminders = checkReminders(draft)
  const tags = checkTags(draft)

  const leftovers = (draft.leftovers ?? []).map(({ label: english, text, problem }) => {
    const label = labelInWords(english)
    if (problem) context.warn(draft, msg(problem.key, { ...problem.values, label, text: excerpt(text) }))
    return `${context.language.format(label)}: ${text.trim()}`
  })
  const notes = cleanText([draft.notes, draft.body, leftovers.join('\n')].filter(Boolean).join('\n\n'))
  return {
    startDate,
    rotate: draft.rotate ?? false,
    reminders,
    title,
    notes,
    priority: draft.priority ?? null,
    tags,
    ...schedule,
  }
}

export function splitText(text: string, limit: number): string[] {
  if (!isLongerThan(prefixFor(text, limit), limit)) return [text]
  return text.match(new RegExp(`.{1,${limit}}`, 'gsu')) ?? []
}

/** As much as decides whether a text passes a limit: counting the characters of megabytes is slow. */
const prefixFor = (text: string, limit: number): string => text.slice(0, limit * 2 + 1)

function checkSchedule(draft: Draft, context: ReadContext): Schedule {
  const written = draft.dueDate && isDate(draft.dueDate) ? draft.dueDate : null
  if (!written) keepInNotes(draft, 'Due', draft.dueDate, NOT_A_DATE)

  const rule = draft.repeat ? checkedRule(draft.repeat, context.options.timeZone, draft.dueTime) : null
  const dueDate = written ?? (rule && firstDate(draft, rule, context))
  const repeat = dueDate ? rule : null
  if (!repeat) keepInNotes(draft, 'Repeat', draft.repeat, rule ? NO_DATE : NOT_A_REPEAT)

  const dueTime = dueDate && draft.dueTime && isTime(draft.dueTime) ? draft.dueTime : null
  if (!dueTime)
    keepInNotes(draft, 'Time', draft.dueTime, dueDate ? msg('import.keptInNotes.notATime') : NO_DATE)

  const repeatStart = repeat && draft.repeatStart && isDate(draft.repeatStart) ? draft.repeatStart : null
  const movedFrom = dueDate && draft.movedFrom && isDate(draft.movedFrom) ? draft.movedFrom : null
  const lostRepeat = draft.repeat && !repeat
  return {
    dueDate,
    dueTime,
    repeat,
    repeatFrom: (!lostRepeat && draft.repeatFrom) || 'due',
    repeatStart,
    movedFrom,
  }
}

function checkStart(draft: Draft, dueDate: string | null): string | null {
  const { startDate } = draft
  if (!startDate) return null
  const isReadable = isDate(startDate)
  if (isReadable && (dueDate === null || startDate <= dueDate)) return startDate
  keepInNotes(draft, 'Start', startDate, isReadable ? msg('import.keptInNotes.afterDueDate') : NOT_A_DATE)
  return null
}

function checkReminders(draft: Draft): Reminder[] | null {
  if (!draft.reminders) return null
  const reminders = distinctReminders(draft.reminders)
  if (!problemOfReminders(reminders)) return reminders
  keepInNotes(draft, 'Reminders', JSON.stringify(reminders), NOT_REMINDERS)
  return null
}

/** A repeat needs a date. One that could not be read is not replaced by a guess. */
function firstDate(draft: Draft, rule: string, context: ReadContext): string | null {
  if (draft.dueDate || draft.completed) return null
  const date = firstOccurrence(rule, wallClock(context.options.now, context.options.timeZone).date)
  if (date)
    context.warn(draft, msg('import.warnings.repeatWithoutDate', { title: excerpt(draft.title), date }))
  return date
}

function checkTags(draft: Draft): string[] {
  const kept: string[] = []
  const rest: string[] = []
  for (const tag of cleanTags(draft.tags ?? [])) {
    const fits = kept.length < LIMITS.tags && !isLongerThan(prefixFor(tag, LIMITS.tag), LIMITS.tag)
    if (fits) kept.push(tag)
    else rest.push(tag)
  }
  keepInNotes(
    draft,
    'Tags',
    rest.join(' '),
    msg('import.keptInNotes.tooManyTags', { most: LIMITS.tags, longest: LIMITS.tag }),
  )
  return kept
}
