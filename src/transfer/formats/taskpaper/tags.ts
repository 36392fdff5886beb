import { dueIn, instantOf, type Moment, readMoment } from '@/model/dates/moments'
import { PRIORITIES } from '@/model/todo/todo'
import { type Draft, keepInNotes, NOT_A_DATE, NOT_A_PRIORITY } from '@/transfer/import/read/draft'

/** Some editors put a space before the brackets of a date. */
const TAG = /(?:^|\s)@([\p{L}\p{N}_.-]+)(?:(?:\(| \((?=\d{2,4}-\d))((?:\\.|[^()\\])*)\))?(?=\s|$)/gu
/** OmniFocus writes these on every line. */
const BOOKKEEPING = ['parallel', 'autodone', 'time-zone', 'repeat-anchor-date', 'catch-up-automatically']

export const withoutTags = (text: string): string => text.replace(TAG, '').trim()

/** The tags of a line, each with its value or ''. */
export function tagsOf(text: string): [name: string, value: string][] {
  return [...text.matchAll(TAG)]
    .map(([, name = '', value = '']): [string, string] => [name, value.replace(/\\([()])/g, '$1').trim()])
    .filter(([name]) => !BOOKKEEPING.includes(name))
}

export function readTags(draft: Draft, text: string, timeZone: string): void {
  for (const [name, value] of tagsOf(text)) {
    if (readState(draft, name.toLowerCase(), value, timeZone)) continue
    if (value && readValue(draft, name.toLowerCase(), value, timeZone)) continue
    if (value) keepInNotes(draft, name, value)
    else draft.tags = [...(draft.tags ?? []), name]
  }
  if (draft.completed) draft.repeat = null
}

function readState(draft: Draft, name: string, value: string, timeZone: string): boolean {
  if (name === 'flagged') {
    if (value !== 'false') draft.priority = 'high'
    return true
  }
  if (!['done', 'cancelled', 'dropped'].includes(name)) return false
  const moment = momentOf(value)
  draft.completed = true
  draft.completedAt = moment && instantOf(moment, timeZone).toISOString()
  if (!moment) keepInNotes(draft, 'Completed', value, NOT_A_DATE)
  if (name !== 'done') keepInNotes(draft, 'Status', name)
  return true
}

function readValue(draft: Draft, name: string, value: string, timeZone: string): boolean {
  const moment = momentOf(value)
  const due = moment ? dueIn(moment, timeZone) : { dueDate: value }
  switch (name) {
    case 'due':
      Object.assign(draft, due)
      return true
    case 'defer':
    case 'start':
      draft.startDate = due.dueDate
      return true
    case 'tags':
    case 'context':
      // "Errands : Town" is a tag inside another.
      draft.tags = [...(draft.tags ?? []), ...value.split(',').map((tag) => tag.split(' : ').at(-1) ?? tag)]
      return true
    case 'repeat-rule':
      draft.repeat = value
      return true
    case 'repeat-method':
    case 'repeat-schedule-type':
      draft.repeatFrom = value.includes('completion') ? 'completion' : 'due'
      return true
    case 'priority':
      draft.priority = PRIORITIES.find((priority) => priority === value.toLowerCase())
      if (!draft.priority) keepInNotes(draft, 'Priority', value, NOT_A_PRIORITY)
      return true
    case 'project':
      // An archived task remembers where it was.
      draft.list = value.split(' / ')[0]
      return true
    default:
      return false
  }
}

/** TaskPaper's dates begin with the year. Any other is not guessed at. */
const momentOf = (text: string): Moment | null => (/^\d{2,4}-\d/.test(text) ? readMoment(text, 'ymd') : null)
