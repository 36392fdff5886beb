import { type Due, dueIn, dueInWords, readInstant, readMoment } from '@/model/dates/moments'
import { checkedRule, firstOpen, ruleForPeriod } from '@/model/repeat/foreign'
import type { Priority } from '@/model/todo/todo'
import { groupBy } from '@/transfer/group-by'
import type { ReadContext } from '@/transfer/import/read/context'
import { type Draft, type DraftComment, keepInNotes, NOT_A_PRIORITY } from '@/transfer/import/read/draft'
import type { Importer } from '@/transfer/import/read/importer'
import type { JsonObject } from '@/transfer/import/read/json'

const KNOWN = new Set(
  `id uuid description status entry modified end due project priority tags annotations recur rtype until mask
  imask last template parent urgency depends scheduled wait start`.split(/\s+/),
)
const OTHER_DATES = { scheduled: 'Scheduled', wait: 'Waiting until', start: 'Started' }
const PRIORITIES = new Map<string, Priority>([
  ['h', 'high'],
  ['m', 'medium'],
  ['l', 'low'],
])

export const taskwarriorImporter: Importer<JsonObject[]> = {
  format: 'taskwarrior',
  // With no tasks, Taskwarrior exports an empty array.
  detect: ({ json }) => (json?.length === 0 || json?.some(isTaskwarrior) ? json : null),
  read: (_, context, tasks) => readTaskwarrior(tasks, context),
}

const isTaskwarrior = (task: JsonObject): boolean =>
  task.has('description') &&
  !task.has('title') &&
  (task.has('entry') || task.has('uuid') || task.has('urgency') || /^\d{8}t/.test(task.word('due')))

const isOpen = (task: JsonObject): boolean => !['completed', 'deleted'].includes(task.word('status'))
const seriesOf = (task: JsonObject): string =>
  task.word(task.word('status') === 'recurring' ? 'uuid' : 'parent')

function readTaskwarrior(tasks: JsonObject[], context: ReadContext): void {
  const titles = new Map(tasks.map((task) => [task.word('uuid'), task.text('description')]))
  const series = groupBy(tasks.filter(seriesOf), (task) => [seriesOf(task), task])

  for (const task of tasks) {
    const members = series.get(seriesOf(task))
    if (task.word('status') === 'deleted') {
      context.skipDeleted(task, task.text('description'), 'Taskwarrior')
    } else if (!seriesOf(task) || !isOpen(task)) {
      readTask(task, titles, context)
    } else if (members) {
      readSeries(members, titles, context)
      series.delete(seriesOf(task))
    }
  }
}

/** A template and its pending children are one todo, due when the first of them is. */
function readSeries(members: JsonObject[], titles: Map<string, string>, context: ReadContext): void {
  const { timeZone } = context.options
  const template = members.find((task) => task.word('status') === 'recurring')
  const children = members.filter((task) => task !== template)
  const pending = children.filter(isOpen).sort((a, b) => a.word('due').localeCompare(b.word('due')))
  const next = pending[0] ?? template
  if (!next) return

  const draft = readTask(next, titles, context)
  const open = template ? [template, ...pending] : pending
  draft.ref = seriesOf(next)
  readAnnotations(open, draft)
  draft.repeatStart = template && dueOf(template.text('due'), timeZone)?.dueDate
  for (const title of new Set(open.map((task) => task.text('description')))) {
    if (title !== draft.title) keepInNotes(draft, 'Other title in the series', title)
  }

  const rule = checkedRule(draft.repeat ?? '', timeZone)
  if (pending.length > 0 || !rule || !draft.repeatStart) return
  const closed = new Set(children.map((task) => dueOf(task.text('due'), timeZone)?.dueDate ?? ''))
  Object.assign(draft, firstOpen(rule, draft.repeatStart, closed) ?? { completed: true })
}

function readTask(task: JsonObject, titles: Map<string, string>, context: ReadContext): Draft {
  const { timeZone } = context.options
  const draft = context.add({
    line: task.line,
    ref: task.word('uuid'),
    list: task.text('project'),
    title: task.text('description'),
    completed: !isOpen(task),
    completedAt: readInstant(task.text('end'), timeZone),
    createdAt: readInstant(task.text('entry'), timeZone),
    updatedAt: readInstant(task.text('modified'), timeZone),
    priority: PRIORITIES.get(task.word('priority')),
    tags: task.texts('tags'),
    ...(dueOf(task.text('due'), timeZone) ?? { dueDate: task.text('due') }),
  })
  readAnnotations([task], draft)
  if (isOpen(task)) readRepeat(task, draft, timeZone)
  if (!draft.priority) keepInNotes(draft, 'Priority', task.text('priority'), NOT_A_PRIORITY)
  readOtherDates(task, draft, timeZone)
  for (const uuid of task.texts('depends'))
    keepInNotes(draft, 'Depends on', titles.get(uuid.toLowerCase()) ?? uuid)
  task.keepOthersInNotes(draft, KNOWN)
  return draft
}

/** A task is hidden until `wait`, and can be begun when `scheduled`. The first of them is its start date. */
function readOtherDates(task: JsonObject, draft: Draft, timeZone: string): void {
  const startName = task.text('wait') ? 'wait' : 'scheduled'
  const start = dueOf(task.text(startName), timeZone)
  draft.startDate = start?.dueDate
  for (const [name, label] of Object.entries(OTHER_DATES)) {
    const saysMore = name !== startName || !start || start.dueTime
    if (saysMore) keepInNotes(draft, label, inWords(task.text(name), timeZone))
  }
}

function readRepeat(task: JsonObject, draft: Draft, timeZone: string): void {
  const rule = ruleForPeriod(task.text('recur'))
  const until = dueOf(task.text('until'), timeZone)
  draft.repeat = rule ?? task.text('recur')
  if (rule && until) draft.repeat += `;UNTIL=${until.dueDate}`
  else keepInNotes(draft, 'Until', inWords(task.text('until'), timeZone))
}

/** Each task of a series has a copy of the template's annotations. */
function readAnnotations(tasks: JsonObject[], draft: Draft): void {
  const all = tasks.flatMap(annotations)
  draft.comments = tasks.length > 1 ? [...new Map(all.map((note) => [note.text, note])).values()] : all
  draft.former = { notes: draft.comments.map(({ text }) => text).join('\n') }
}

function annotations(task: JsonObject): DraftComment[] {
  return [
    ...task
      .entries('annotations')
      .map((note) => ({ text: note.text('description'), createdAt: note.text('entry') })),
    ...task.texts('annotations').map((text) => ({ text })),
  ]
}

/** Taskwarrior has no bare dates: `due:friday` is local midnight, and `due:eom` the second before one. */
function dueOf(text: string, timeZone: string): Due | null {
  const moment = readMoment(text)
  if (!moment) return null
  const due = dueIn(moment, timeZone)
  const wholeDay = due.dueTime === '00:00' || (due.dueTime === '23:59' && moment.rest >= 59_000)
  return wholeDay ? { ...due, dueTime: null } : due
}

function inWords(text: string, timeZone: string): string {
  const due = dueOf(text, timeZone)
  return due ? dueInWords(due) : text
}
