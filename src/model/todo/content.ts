import { type Message, msg } from '@/i18n/message'
import { isDate, isTime, later } from '../dates/calendar'
import { type FieldErrors, Invalid } from '../errors'
import { LIMITS } from '../limits'
import { firstOccurrence } from '../repeat/occurrences'
import { formatRule, parseRule } from '../repeat/rule'
import { cleanLine, cleanTag, cleanTags, cleanText, isLongerThan } from '../text'
import { distinctReminders, problemOfReminders } from './reminders'
import { startFollowing } from './start'
import type { Todo, TodoContent } from './todo'

const tooLong = (field: 'listName' | 'title' | 'notes' | 'tag'): Message =>
  msg(`refusals.tooLong.${field}`, { count: LIMITS[field] })

/** A todo with an edit applied, cleaned and checked. Throws `Invalid`, naming every field at fault. */
export function withContent(todo: Todo, edit: Partial<TodoContent>, today: string): Todo {
  const next: Todo = {
    ...todo,
    ...scheduleOf(todo, edit),
    title: cleanLine(edit.title ?? todo.title),
    notes: edit.notes === undefined ? todo.notes : cleanText(edit.notes),
    tags: edit.tags ? cleanTags(edit.tags) : todo.tags,
    priority: edit.priority === undefined ? todo.priority : edit.priority,
    repeatFrom: edit.repeatFrom ?? todo.repeatFrom,
    rotate: edit.rotate ?? todo.rotate,
  }
  if (edit.reminders !== undefined) next.reminders = edit.reminders && distinctReminders(edit.reminders)
  next.startDate = edit.startDate === undefined ? startFollowing(todo, next.dueDate) : edit.startDate
  const earliest = next.startDate && isDate(next.startDate) ? later(next.startDate, today) : today
  if (next.repeat && !next.dueDate) next.dueDate = firstOccurrence(next.repeat, earliest)
  const isNewSchedule = next.dueDate !== todo.dueDate || next.repeat !== todo.repeat
  if (isNewSchedule) Object.assign(next, { repeatStart: null, movedFrom: null })

  const problems = problemsOf(next)
  if (Object.keys(problems).length > 0) throw new Invalid(problems)
  return next
}

export function checkedName(name: string): string {
  const clean = cleanLine(name)
  if (clean === '') throw new Invalid({ name: msg('refusals.list.needsName') })
  if (isLongerThan(clean, LIMITS.listName)) throw new Invalid({ name: tooLong('listName') })
  return clean
}

export function checkedTag(name: string): string {
  const tag = cleanTag(name)
  if (tag === '') throw new Invalid({ name: msg('refusals.tag.needsName') })
  if (isLongerThan(tag, LIMITS.tag)) throw new Invalid({ name: tooLong('tag') })
  return tag
}

/** Taking the date away takes the time and the repeat with it. */
function scheduleOf(todo: Todo, edit: Partial<TodoContent>): Pick<Todo, 'dueDate' | 'dueTime' | 'repeat'> {
  const kept = edit.dueDate === null ? { dueDate: null, dueTime: null, repeat: null } : todo
  const { dueDate = kept.dueDate, dueTime = kept.dueTime, repeat = kept.repeat } = edit
  return {
    dueDate,
    dueTime,
    repeat: typeof edit.repeat === 'string' ? formatRule(parseRule(edit.repeat)) : repeat,
  }
}

function problemsOf({
  title,
  notes,
  tags,
  dueDate,
  dueTime,
  startDate,
  repeat,
  reminders,
}: Todo): FieldErrors {
  const problems: FieldErrors = {}
  if (title === '') problems.title = msg('refusals.todo.needsTitle')
  if (isLongerThan(title, LIMITS.title)) problems.title = tooLong('title')
  if (isLongerThan(notes, LIMITS.notes)) problems.notes = tooLong('notes')
  if (tags.length > LIMITS.tags) problems.tags = msg('refusals.todo.tooManyTags', { count: LIMITS.tags })
  if (tags.some((tag) => isLongerThan(tag, LIMITS.tag))) problems.tags = tooLong('tag')
  if (dueDate !== null && !isDate(dueDate)) problems.dueDate = msg('refusals.todo.date')
  if (dueTime !== null && !isTime(dueTime)) problems.dueTime = msg('refusals.todo.time')
  else if (dueTime !== null && dueDate === null) problems.dueTime = msg('refusals.todo.timeNeedsDate')
  if (startDate !== null && !isDate(startDate)) problems.startDate = msg('refusals.todo.date')
  else if (startDate && dueDate && !problems.dueDate && startDate > dueDate)
    problems.startDate = msg('refusals.todo.startsAfterDue')
  if (repeat !== null && dueDate === null) problems.repeat = msg('refusals.repeat.ended')
  const ofReminders = problemOfReminders(reminders ?? [])
  if (ofReminders) problems.reminders = ofReminders
  return problems
}
