import { type Due, dueInWords, readMoment } from '@/model/dates/moments'
import { cleanTags } from '@/model/text'
import type { Todo } from '@/model/todo/todo'
import { alarmsIn, areSameReminders, REMINDERS_MARK } from './alarms'
import { datesOf } from './dates'
import { replace } from './edit'
import { categoriesOf, fittingTags } from './fields'
import { first, parameter, textOf } from './lines'
import { partsOf } from './own-repeat'
import { type VtodoFields, vtodoOf } from './read-vtodo'
import { parseResource, type Resource } from './resource'
import { dateLine, START_MARK } from './schedule'

export interface Changes {
  /** A `TodoEdit` of only what the client changed. */
  edit: Partial<VtodoFields>
  /** There only if it changed. */
  parentUid?: string | null
}

interface Version extends Resource {
  fields: VtodoFields
  parentUid: string | null
}

const PLAIN_FIELDS = ['title', 'notes', 'completed', 'priority', 'dueDate', 'dueTime'] as const

/**
 * What an upload changes, against the text that was served for a todo. Both are read in the same way,
 * so nothing that the mapping folds, rounds or cuts short comes back as a change.
 */
export function uploadedChanges(
  todo: Todo,
  servedText: string,
  uploadText: string,
  { timeZone }: { timeZone: string },
): Changes {
  const served = versionOf(parseResource(servedText, timeZone))
  const resource = parseResource(uploadText, timeZone)
  for (const name of ['DUE', 'DTSTART']) undoRespelling(name, served, resource)
  const upload = versionOf(resource)
  const [was, now] = [served.fields, upload.fields]

  const edit: Partial<VtodoFields> = {
    ...Object.fromEntries(
      PLAIN_FIELDS.filter((name) => was[name] !== now[name]).map((name) => [name, now[name]]),
    ),
    ...changedStart(served, upload),
    ...changedRepeat(served, upload),
    ...changedTags(todo, served, upload),
    ...changedReminders(served, upload),
  }
  if (now.order !== undefined && now.order !== was.order) edit.order = now.order
  return served.parentUid === upload.parentUid ? { edit } : { edit, parentUid: upload.parentUid }
}

const versionOf = (resource: Resource): Version => ({
  ...resource,
  ...vtodoOf(resource),
  overrides: resource.overrides,
})

/** Clients add their zone to a floating time, and turn a whole day into its midnight. Neither is a change. */
function undoRespelling(name: string, served: Resource, { master, times }: Resource): void {
  const [before, after] = [first(served.master, name), first(master, name)]
  const [was, now] = [readMoment(before?.value ?? ''), readMoment(after?.value ?? '')]
  if (!before || !was || !now?.time) return
  const asWritten: Due | null = now.offset === null ? { dueDate: now.date, dueTime: now.time } : null
  if (!was.time) {
    const midnight = [asWritten, times.due(after, master)].find((due) => due?.dueTime === '00:00')
    if (midnight) replace(master, [name], [dateLine(name, [midnight.dueDate], null)])
  } else if (was.offset === null && !parameter(before, 'TZID') && asWritten?.dueTime === was.time) {
    replace(master, [name], [dateLine(name, [now.date], now.time)])
  }
}

/** Planify builds each VTODO anew from what it knows, so what is missing there was not removed. */
function isRebuilt(served: Resource, upload: Resource, mark: string): boolean {
  const hasLostMark = first(served.master, mark) !== undefined && !first(upload.master, mark)
  return hasLostMark || /planify/i.test(textOf(upload.calendar, 'PRODID'))
}

function changedStart(served: Version, upload: Version): Partial<VtodoFields> {
  const [was, now] = [datesOf(served.master, served.times), datesOf(upload.master, upload.times)]
  const { startDate, dueDate } = upload.fields
  if (!now.start && isRebuilt(served, upload, START_MARK)) return {}
  if (was.isMirrored && now.isMirrored) return {}
  // A client that moves DUE alone leaves behind the DTSTART that was there for the rule.
  const isUntouched = was.start && now.start && dueInWords(was.start) === dueInWords(now.start)
  if (isUntouched && !was.startDate) return {}
  // The due date has come before the start, which then gives way by itself.
  if (isUntouched && !startDate) return {}
  // Unsaid, a repeat's start date would follow its due date.
  const isLeftBehind = startDate !== null && dueDate !== served.fields.dueDate
  return startDate !== served.fields.startDate || isLeftBehind ? { startDate } : {}
}

function changedRepeat(served: Version, upload: Version): Partial<VtodoFields> {
  const ruleOf = ({ master }: Version): string => partsOf(textOf(master, 'RRULE').toUpperCase())
  const { repeat, repeatFrom } = upload.fields
  const isOwnRule = first(served.master, 'X-TICKBOX-REPEAT') && ruleOf(served) === ruleOf(upload)
  const saysFrom = first(upload.master, 'X-TICKBOX-REPEAT-FROM')
  return {
    ...(!isOwnRule && repeat !== served.fields.repeat && { repeat }),
    ...(saysFrom && repeatFrom !== served.fields.repeatFrom && { repeatFrom }),
  }
}

function changedTags({ tags }: Todo, served: Version, upload: Version): Partial<VtodoFields> {
  const was = new Set(cleanTags(categoriesOf(served.master)))
  const now = new Set(cleanTags(categoriesOf(upload.master)))
  const kept = tags.filter((tag) => now.has(tag) || !was.has(tag))
  const changed = fittingTags([...kept, ...[...now].filter((tag) => !was.has(tag))])
  return changed.join() === tags.join() ? {} : { tags: changed }
}

function changedReminders(served: Version, upload: Version): Partial<VtodoFields> {
  if (alarmsIn(upload.master).length === 0 && isRebuilt(served, upload, REMINDERS_MARK)) return {}
  const { reminders } = upload.fields
  return areSameReminders(served.fields.reminders ?? [], reminders ?? []) ? {} : { reminders }
}
