import { readInstant } from '@/model/dates/moments'
import type { Reminder } from '@/model/todo/reminders'
import type { Priority } from '@/model/todo/todo'
import type { ReadContext } from '@/transfer/import/read/context'
import { type Draft, keepInNotes } from '@/transfer/import/read/draft'
import { markdownOf } from '@/transfer/import/read/html'
import { dueAt, instantInWords, reminderAt } from '@/transfer/import/read/instants'
import type { JsonObject } from '@/transfer/import/read/json'

/** The last two are "urgent" and "do now". */
const PRIORITIES: (Priority | null)[] = [null, 'low', 'medium', 'high', 'high', 'high']
const RELATIONS = {
  related: 'Related to',
  blocking: 'Blocks',
  blocked: 'Blocked by',
  precedes: 'Precedes',
  follows: 'Follows',
  duplicateof: 'Duplicate of',
}
const MONTHLY = 1
const FROM_COMPLETION = 2
const DAY_IN_SECONDS = 86_400

/** Older versions wrote Markdown, and newer ones write HTML. */
export function textOf(written: string): string {
  return /^\s*<(p|h[1-6]|ul|ol|div|pre|blockquote|table|img|hr)[\s>]/i.test(written)
    ? markdownOf(written)
    : written.trim()
}

/** The first day of year 1 stands for no date. */
const dateIn = (entry: JsonObject, name: string): string => entry.text(name).replace(/^000[01]-.*/, '')

const nameOf = (user: JsonObject | undefined): string => user?.text('name') || user?.text('username') || ''

export function readTask(task: JsonObject, context: ReadContext): Draft {
  const { timeZone } = context.options
  const related = task.entry('related_tasks')
  const draft = context.add({
    line: task.line,
    ref: task.text('id'),
    parent: related?.entry('parenttask')?.text('id'),
    title: task.text('title'),
    notes: textOf(task.text('description')),
    completed: task.isTrue('done'),
    completedAt: readInstant(dateIn(task, 'done_at'), timeZone),
    createdAt: readInstant(dateIn(task, 'created'), timeZone),
    updatedAt: readInstant(dateIn(task, 'updated'), timeZone),
    startDate: dueAt(dateIn(task, 'start_date'), timeZone).dueDate,
    ...dueAt(dateIn(task, 'due_date'), timeZone),
    priority: PRIORITIES[task.number('priority') ?? 0],
    tags: task.entries('labels').map((label) => label.text('title')),
    comments: task.entries('comments').map((comment) => ({
      text: textOf(comment.text('comment')),
      author: nameOf(comment.entry('author')),
      createdAt: dateIn(comment, 'created'),
    })),
  })
  const reminders = remindersOf(task, timeZone)
  if (reminders.length > 0) draft.reminders = reminders
  if (!draft.completed) draft.repeat = ruleOf(task)
  if (draft.repeat && task.number('repeat_mode') === FROM_COMPLETION) draft.repeatFrom = 'completion'

  keepInNotes(draft, 'End', instantInWords(dateIn(task, 'end_date'), timeZone))
  keepInNotes(draft, 'Assigned to', task.entries('assignees').map(nameOf).join(', '))
  const progress = Math.round((task.number('percent_done') ?? 0) * 100)
  if (progress > 0 && !draft.completed) keepInNotes(draft, 'Progress', `${progress}%`)
  for (const attachment of task.entries('attachments'))
    keepInNotes(draft, 'Attachment', attachment.entry('file')?.text('name'))
  for (const [kind, label] of Object.entries(RELATIONS)) {
    for (const other of related?.entries(kind) ?? []) keepInNotes(draft, label, other.text('title'))
  }
  return draft
}

function ruleOf(task: JsonObject): string | null {
  if (task.number('repeat_mode') === MONTHLY) return 'FREQ=MONTHLY'
  const seconds = task.number('repeat_after')
  if (seconds === null) return task.text('repeat_after') || null
  const days = seconds / DAY_IN_SECONDS
  if (days <= 0) return null
  if (!Number.isInteger(days)) return `every ${Number((days * 24).toFixed(2))} hours`
  return days % 7 === 0 ? `FREQ=WEEKLY;INTERVAL=${days / 7}` : `FREQ=DAILY;INTERVAL=${days}`
}

function remindersOf(task: JsonObject, timeZone: string): Reminder[] {
  const reminders = task.entries('reminders').flatMap((reminder): Reminder[] => {
    const seconds = reminder.number('relative_period') ?? 0
    const isBeforeDue = reminder.word('relative_to') === 'due_date' && seconds <= 0
    if (isBeforeDue) return [{ minutesBefore: Math.round(Math.abs(seconds) / 60) }]
    return reminderAt(dateIn(reminder, 'reminder'), timeZone)
  })
  if (reminders.length > 0) return reminders
  return task.texts('reminder_dates').flatMap((instant) => reminderAt(instant, timeZone))
}
