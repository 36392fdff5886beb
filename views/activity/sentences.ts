import { type Message, msg, type Text } from '@/i18n/message'
import type { Activity, FieldChanges } from '@/model/activity'
import { longDay, timeInWords, withTime } from '@/model/dates/words'
import { nameOfList } from '@/model/list'
import { reminderInWords } from '@/model/todo/reminder-words'
import { listOf, type Viewer } from '@/model/viewer'
import type { IconName } from '../parts/icon'
import { usernameOf, whoDid } from './names'

export interface Sentence {
  icon: IconName
  text: Message
}

interface Context {
  viewer: Viewer
  userId: string | null
  who: Text
}

type Wording = (changes: FieldChanges, context: Context) => Message | undefined

const ICONS = {
  created: 'plus',
  imported: 'plus',
  repeated: 'repeat',
  completed: 'check',
  reopened: 'restore',
  deleted: 'trash',
  restored: 'restore',
} satisfies Record<string, IconName>

/** Newest first, as entries are: a todo reaches its list before its section. */
const WORDINGS: [IconName, Wording][] = [
  ['list', sectioned],
  ['list', moved],
  ['pencil', renamed],
  ['calendar', rescheduled],
  ['calendar', startChanged],
  ['repeat', repeatChanged],
  ['bell', remindersChanged],
  ['person', assigned],
  ['flag', prioritised],
  ['tag', tagged],
  ['tag', untagged],
  ['notes', notesEdited],
]

/** An entry of a todo's activity in words: what was done, and a sentence for each field that changed. */
export function sentencesOf(entry: Activity, todoId: string, viewer: Viewer): Sentence[] {
  const { type, userId, changes } = entry
  const context = { viewer, userId, who: whoDid(viewer, userId) }
  // "You" takes a verb form of its own in most languages.
  const inPerson = (text: Message): Message =>
    userId === viewer.user.id ? msg(text.key, { ...text.values, context: 'you' }) : text
  const edits = WORDINGS.flatMap(([icon, wording]) => {
    const text = wording(changes, context)
    return text ? { icon, text: inPerson(text) } : []
  })
  if (type === 'updated') return edits
  const text = entry.todoId === todoId ? did(type, context) : completedEarlier(context)
  return [{ icon: ICONS[type], text: inPerson(text) }, ...edits]
}

function did(type: keyof typeof ICONS, { userId, who }: Context): Message {
  if (!userId && type === 'created') return msg('activity.created')
  if (!userId && type === 'completed') return msg('activity.completed')
  return msg(`activity.did.${type}`, { who })
}

function completedEarlier({ userId, who }: Context): Message {
  return userId ? msg('activity.completedEarlier', { who }) : msg('activity.earlierWasCompleted')
}

function moved({ listId }: FieldChanges, { viewer, who }: Context): Message | undefined {
  const [from, to] = [listId?.from, listId?.to].map((id) => listOf(viewer, id ?? ''))
  if (!to) return undefined
  if (!from) return msg('activity.movedTo', { who, to: nameOfList(to) })
  return msg('activity.moved', { who, from: nameOfList(from), to: nameOfList(to) })
}

/** Leaving a list says enough about leaving its section. */
function sectioned({ sectionId, listId }: FieldChanges, { viewer, who }: Context): Message | undefined {
  if (!sectionId) return undefined
  if (!sectionId.to) return listId ? undefined : msg('activity.unsectioned', { who })
  const section = viewer.lists.flatMap(({ sections = [] }) => sections).find(({ id }) => id === sectionId.to)
  return section
    ? msg('activity.sectioned', { who, to: section.name })
    : msg('activity.sectionedInFormer', { who })
}

function renamed({ title }: FieldChanges, { who }: Context): Message | undefined {
  if (!title) return undefined
  const { from, to } = title
  return from ? msg('activity.renamed', { who, from, to }) : msg('activity.renamedTo', { who, to })
}

function rescheduled({ dueDate, dueTime }: FieldChanges, { viewer, who }: Context): Message | undefined {
  const { dateOrder, timeFormat } = viewer.user
  if (!dueDate) {
    if (dueTime?.to) return msg('activity.timed', { who, to: timeInWords(dueTime.to, timeFormat) })
    return dueTime && msg('activity.untimed', { who })
  }
  if (!dueDate.to) return msg('activity.unscheduled', { who })

  const due = (date: string, time: string | null = null): Text =>
    withTime(longDay(date, viewer.today, dateOrder), time, timeFormat)
  const to = due(dueDate.to, dueTime?.to)
  if (!dueDate.from) return msg('activity.scheduled', { who, to })
  return msg('activity.rescheduled', { who, from: due(dueDate.from, dueTime?.from), to })
}

function startChanged({ startDate }: FieldChanges, { viewer, who }: Context): Message | undefined {
  if (!startDate) return undefined
  if (!startDate.to) return msg('activity.startRemoved', { who })
  return msg('activity.startSet', { who, to: longDay(startDate.to, viewer.today, viewer.user.dateOrder) })
}

function repeatChanged({ repeat }: FieldChanges, { who }: Context): Message | undefined {
  if (!repeat) return undefined
  if (!repeat.to) return msg('activity.repeatRemoved', { who })
  return repeat.from === null ? msg('activity.repeatAdded', { who }) : msg('activity.repeatChanged', { who })
}

function remindersChanged({ reminders }: FieldChanges, { viewer, who }: Context): Message | undefined {
  if (!reminders) return undefined
  if (!reminders.to) return msg('activity.remindersReset', { who })
  const to = reminders.to.map((reminder) => reminderInWords(reminder, viewer.user))
  return to.length > 0 ? msg('activity.remindersSet', { who, to }) : msg('activity.remindersOff', { who })
}

function assigned({ assigneeId }: FieldChanges, { viewer, userId, who }: Context): Message | undefined {
  if (!assigneeId) return undefined
  if (!assigneeId.to) return msg('activity.unassigned', { who })
  if (assigneeId.to === viewer.user.id)
    return userId === viewer.user.id
      ? msg('activity.assignedToYourself')
      : msg('activity.assignedToYou', { who })
  if (assigneeId.to === userId) return msg('activity.assignedToThemselves', { who })
  const to = usernameOf(viewer, assigneeId.to)
  return to ? msg('activity.assigned', { who, to }) : msg('activity.assignedToFormer', { who })
}

function prioritised({ priority }: FieldChanges, { who }: Context): Message | undefined {
  return priority && msg(`activity.prioritised.${priority.to ?? 'none'}`, { who })
}

function tagged(changes: FieldChanges, { who }: Context): Message | undefined {
  const tags = tagsOnlyIn(changes.tags?.to, changes.tags?.from)
  return tags.length > 0 ? msg('activity.tagged', { who, tags }) : undefined
}

function untagged(changes: FieldChanges, { who }: Context): Message | undefined {
  const tags = tagsOnlyIn(changes.tags?.from, changes.tags?.to)
  return tags.length > 0 ? msg('activity.untagged', { who, tags }) : undefined
}

function notesEdited({ notes }: FieldChanges, { who }: Context): Message | undefined {
  return notes && msg('activity.notesEdited', { who })
}

function tagsOnlyIn(tags: string[] = [], others: string[] = []): string[] {
  return tags.filter((tag) => !others.includes(tag)).map((tag) => `#${tag}`)
}
