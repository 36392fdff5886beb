import { cleanTag } from '@/model/text'
import type { Todo } from '@/model/todo/todo'
import { alarmsIn } from './alarms'
import { datesOf } from './dates'
import { newComponent, replace, serialise } from './edit'
import {
  categoriesOf,
  fittingTags,
  isClosed,
  isParentLink,
  LEVELS,
  notesOf,
  orderOf,
  parentUidOf,
  priorityOf,
  sortOrder,
  titleOf,
} from './fields'
import { type Component, first, textOf } from './lines'
import { patchAlarms } from './patch-alarms'
import { patchDates } from './patch-dates'
import { parseResource, type Resource } from './resource'
import { escaped, stamp } from './text'
import { CalendarTimes } from './times'

export interface WriteOptions {
  uid: string
  parentUid: string | null
  /** The zone that `stored` was read in, and that a reminder's set moment is in. */
  timeZone: string
  /** What a client last uploaded. */
  stored?: string | null
}

/** A todo's resource: one VTODO, which is the stored text with only what differs patched. It needs no clock. */
export function writeVtodo(todo: Todo, options: WriteOptions): string {
  const { stored, timeZone } = options
  const resource = stored ? parseResource(stored, timeZone) : blankResource(todo, timeZone)
  const before = stored && serialise(resource.calendar)
  patch(resource, todo, options)
  if (orderOf(resource.master) === null) writeOrder(resource.master, todo)
  if (stored && serialise(resource.calendar) === before) return stored

  const changed = stamp(todo.updatedAt)
  replace(resource.master, ['DTSTAMP'], [`DTSTAMP:${changed}`])
  replace(resource.master, ['LAST-MODIFIED'], [`LAST-MODIFIED:${changed}`])
  return serialise(resource.calendar)
}

/** Whether an upload can be served byte for byte. Unlike `writeVtodo`, it does not mind a missing sort order. */
export function isServable(todo: Todo, options: WriteOptions & { stored: string }): boolean {
  const resource = parseResource(options.stored, options.timeZone)
  const before = serialise(resource.calendar)
  patch(resource, todo, options)
  return serialise(resource.calendar) === before
}

/** The text of the next occurrence, which inherits the alarms and unknown properties of the one in `stored`. */
export function successorVtodo(successor: Todo, options: WriteOptions & { stored: string }): string {
  const { calendar, master } = parseResource(options.stored, options.timeZone)
  replace(master, ['CREATED'], [`CREATED:${stamp(successor.createdAt)}`])
  replace(master, ['STATUS', 'COMPLETED', 'PERCENT-COMPLETE'], ['STATUS:NEEDS-ACTION'])
  replace(master, ['SEQUENCE', 'X-MOZ-LASTACK', 'X-MOZ-SNOOZE-TIME'], [])
  for (const alarm of alarmsIn(master)) replace(alarm, ['ACKNOWLEDGED', 'UID', 'X-WR-ALARMUID'], [])
  return writeVtodo(successor, { ...options, stored: serialise(calendar) })
}

function blankResource({ createdAt }: Todo, timeZone: string): Resource {
  const calendar = newComponent('VCALENDAR', ['VERSION:2.0', 'PRODID:-//Tickbox//Tickbox//EN'])
  const master = newComponent('VTODO', [
    'UID:',
    `CREATED:${stamp(createdAt)}`,
    'SUMMARY:',
    'STATUS:NEEDS-ACTION',
  ])
  calendar.components.push(master)
  return { calendar, master, overrides: [], times: new CalendarTimes(calendar, timeZone) }
}

function patch(
  { calendar, master, times }: Resource,
  todo: Todo,
  { uid, parentUid, stored }: WriteOptions,
): void {
  replace(calendar, ['METHOD'], [])
  calendar.components = calendar.components.filter((part) => part.name !== 'VTODO' || part === master)
  if (textOf(master, 'UID') !== uid) replace(master, ['UID'], [`UID:${escaped(uid)}`])

  if (escaped(notesOf(master)) !== escaped(todo.notes))
    replace(master, ['DESCRIPTION', 'X-ALT-DESC'], [todo.notes && `DESCRIPTION:${escaped(todo.notes)}`])
  if (!stored || escaped(titleOf(master)) !== escaped(todo.title))
    replace(master, ['SUMMARY'], [`SUMMARY:${escaped(todo.title)}`])
  if (priorityOf(master) !== todo.priority)
    replace(master, ['PRIORITY'], [todo.priority && `PRIORITY:${LEVELS[todo.priority]}`])
  if (/completion/i.test(textOf(master, 'X-TICKBOX-REPEAT-FROM')) !== (todo.repeatFrom === 'completion'))
    replace(
      master,
      ['X-TICKBOX-REPEAT-FROM'],
      [todo.repeatFrom === 'completion' && 'X-TICKBOX-REPEAT-FROM:COMPLETION'],
    )
  const order = orderOf(master)
  if (order !== null && sortOrder(order) !== sortOrder(todo.order)) writeOrder(master, todo)

  patchCompletion(master, todo)
  patchTags(master, todo)
  patchParent(master, parentUid)
  const dates = datesOf(master, times)
  patchDates(master, todo, times)
  patchAlarms(master, todo, dates, times)
}

function writeOrder(vtodo: Component, { order }: Todo): void {
  replace(vtodo, ['X-APPLE-SORT-ORDER'], [`X-APPLE-SORT-ORDER:${sortOrder(order)}`])
}

function patchCompletion(vtodo: Component, { completedAt }: Todo): void {
  const names = ['STATUS', 'COMPLETED', 'PERCENT-COMPLETE']
  if (completedAt) {
    if (!isClosed(vtodo))
      replace(vtodo, names, ['STATUS:COMPLETED', `COMPLETED:${stamp(completedAt)}`, 'PERCENT-COMPLETE:100'])
  } else if (isClosed(vtodo)) {
    replace(vtodo, names, ['STATUS:NEEDS-ACTION'])
  } else if (first(vtodo, 'COMPLETED')) {
    // Home Assistant reopens by STATUS alone, and Tasks.org goes by COMPLETED.
    replace(vtodo, ['COMPLETED', 'PERCENT-COMPLETE'], [])
  }
}

/** A category keeps its spelling, and one that never became a tag stays. */
function patchTags(vtodo: Component, { tags }: Todo): void {
  const categories = categoriesOf(vtodo)
  const stored = fittingTags(categories)
  const removed = stored.filter((tag) => !tags.includes(tag))
  const added = tags.filter((tag) => !stored.includes(tag))
  if (removed.length === 0 && added.length === 0) return
  const kept = categories.filter((name) => tags.includes(cleanTag(name)))
  const unmapped = categories.filter((name) => ![...stored, ...tags].includes(cleanTag(name)))
  const names = [...kept, ...added.filter((tag) => !kept.map(cleanTag).includes(tag)), ...unmapped]
  replace(vtodo, ['CATEGORIES'], [names.length > 0 && `CATEGORIES:${names.map(escaped).join()}`])
}

function patchParent(vtodo: Component, parentUid: string | null): void {
  if (parentUidOf(vtodo) === parentUid) return
  vtodo.properties = vtodo.properties.filter((property) => !isParentLink(property))
  replace(vtodo, [], [parentUid && `RELATED-TO;RELTYPE=PARENT:${escaped(parentUid)}`])
}
