import { isDate } from '@/model/dates/calendar'
import { dueIn, readMoment, readTime } from '@/model/dates/moments'
import type { Priority } from '@/model/todo/todo'
import type { ReadContext } from '@/transfer/import/read/context'
import { type Draft, keepInNotes, NOT_A_PRIORITY } from '@/transfer/import/read/draft'
import { instantOrNote } from '@/transfer/import/read/instants'
import type { Phrase } from '@/transfer/import/read/phrases'

/** Each field's value, by its name in Dataview. */
export type Fields = Map<string, string>

const DATE = String.raw`(?:\[\[)?(\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d)?)(?:\]\])?`
const after = (marks: string, value: string): RegExp => new RegExp(`\\s?[${marks}]\\uFE0F?\\s*${value}`, 'u')

/** The marks of the Tasks, Reminder and Kanban plugins. */
const MARKS: [name: string, pattern: RegExp][] = [
  ['due', after('📅📆🗓', DATE)],
  ['scheduled', after('⏳⌛', DATE)],
  ['start', after('🛫', DATE)],
  ['created', after('➕', DATE)],
  ['completion', after('✅', DATE)],
  ['cancelled', after('❌', DATE)],
  ['reminder', after('⏰', DATE)],
  ['repeat', after('🔁', '(every[a-zA-Z0-9, !]*)')],
  ['id', after('🆔', String.raw`([\w-]+)`)],
  ['dependson', after('⛔', String.raw`([\w-]+(?: *, *[\w-]+)*)`)],
  ['oncompletion', after('🏁', '(keep|delete)')],
  ['time', /\s@@\{([^{}]+)\}/],
  ['due', /\s@(?:\{|\[\[)([^{}[\]]+)(?:\}|\]\])/],
  ['block', /\s\^([a-zA-Z\d-]+)$/],
]
const INLINE_FIELD = /\s?[[(]([\p{L}][\p{L}\d _-]{0,40}):: *((?:\[\[[^[\]]*\]\]|[^[\]()])*)[\])],?/gu
const PRIORITIES: Record<string, Priority | null> = {
  highest: 'high',
  high: 'high',
  medium: 'medium',
  normal: null,
  none: null,
  low: 'low',
  lowest: 'low',
}
const KNOWN = new Set([...MARKS.map(([name]) => name), 'priority'])

/** Takes the fields out of a draft's title. Those that Tickbox has no place for go into the notes. */
export function takeFields(draft: Draft): Fields {
  const fields: Fields = new Map()
  const spaced = draft.title.replaceAll('\u00a0', ' ')
  let title = spaced.replace(INLINE_FIELD, (_, label: string, value: string) => {
    const name = label.toLowerCase()
    if (KNOWN.has(name) && !fields.has(name)) fields.set(name, value.replace(/\[\[|\]\]/g, '').trim())
    else keepInNotes(draft, label, value)
    return ''
  })
  for (const [name, pattern] of MARKS) {
    const value = fields.has(name) ? undefined : pattern.exec(title)?.[1]
    if (!value) continue
    fields.set(name, value.trim())
    title = title.replace(pattern, value.endsWith(' ') ? ' ' : '')
  }
  draft.title = title.replace(/\s?([🔺⏫🔼🔽⏬])\uFE0F?/gu, ' $1 ').replace(/ {2,}/g, ' ')
  return fields
}

export function readFields(draft: Draft, fields: Fields, { options }: ReadContext): void {
  const instant = (name: string, label: string): string | null =>
    instantOrNote(draft, label, fields.get(name), options.timeZone)
  draft.createdAt = instant('created', 'Created')
  if (draft.completed)
    draft.completedAt = instant('completion', 'Completed') ?? instant('cancelled', 'Cancelled')
  else keepInNotes(draft, 'Completed', fields.get('completion') ?? fields.get('cancelled'))

  const priority = fields.get('priority')?.toLowerCase() ?? ''
  if (Object.hasOwn(PRIORITIES, priority)) draft.priority = PRIORITIES[priority]
  else keepInNotes(draft, 'Priority', fields.get('priority'), NOT_A_PRIORITY)

  const reminder = fields.get('reminder')
  if (reminder && reminder.length > 10) draft.reminders = [{ at: reminder.replace(' ', 'T') }]
  else keepInNotes(draft, 'Reminder', reminder)
  readDates(draft, fields, options.timeZone)
}

function readDates(draft: Draft, fields: Fields, timeZone: string): void {
  let scheduled = fields.get('scheduled')
  let start = fields.get('start')
  let due = fields.get('due') ?? draft.dueDate
  // Only a due date can repeat.
  if (!due && fields.has('repeat')) {
    due = scheduled ?? start
    if (scheduled) scheduled = undefined
    else start = undefined
  }
  const moment = due && isDate(due.slice(0, 10)) ? readMoment(due) : null
  Object.assign(draft, moment ? dueIn(moment, timeZone) : { dueDate: due })
  const time = fields.get('time')
  if (time) draft.dueTime = readTime(time) ?? time
  draft.startDate = start ?? scheduled
  if (start && start !== scheduled) keepInNotes(draft, 'Scheduled', scheduled)
}

/** A finished occurrence keeps its rule in the file, beside the line for the next. */
export function readRepeat(draft: Draft, fields: Fields, readPhrase: (text: string) => Phrase | null): void {
  const written = fields.get('repeat')
  if (!written || draft.completed) return
  const rule = written.replace(/ when done$/i, '')
  draft.repeat = ruleOf(rule, readPhrase) ?? written
  draft.repeatFrom = rule === written ? 'due' : 'completion'
}

/** The plugin words a few rules in ways that quick add does not. */
function ruleOf(words: string, readPhrase: (text: string) => Phrase | null): string | null | undefined {
  const [, start, place, weekday] = /^(.* on the) (\d)(?:nd|rd|th) last (\w+)$/i.exec(words) ?? []
  if (start) return readPhrase(`${start} last ${weekday}`)?.repeat?.replace('=-1', `=-${place}`)
  const yearly = words.replace(/^every (?!month|week|year)(\w+) on the (\d+)\w\w$/i, 'every $2 $1')
  return readPhrase(yearly.replace(/ on the last$/i, '$& day'))?.repeat
}
