import { isDate, weekday } from '../dates/calendar'
import { fromControls, type RepeatControls, toControls } from '../repeat/controls'
import type { Moves } from '../repeat/moves'
import { cleanLine, cleanTags, cleanText } from '../text'
import { type Clock, chosenSchedule, type DayChoice } from './reschedule'
import type { Priority, RepeatFrom, Todo, TodoEdit } from './todo'

/** The forms of a todo's pane: its title and notes, and a picker for each property. */
export const PARTS = [
  'text',
  'date',
  'repeat',
  'reminders',
  'assignee',
  'priority',
  'tags',
  'list',
  'section',
] as const
export type Part = (typeof PARTS)[number]

/** A todo as those forms hold it. An empty string is "none". */
export interface TodoForm {
  title: string
  notes: string
  dueDate: string
  dueTime: string
  startDate: string
  /** A date in words, as typed into the date picker. */
  phrase?: string
  /** A reminder's moment, as typed. */
  remindAt?: string
  priority: Priority | ''
  tags: string
  listId: string
  assigneeId: string
  repeatFrom: RepeatFrom
  rotate?: 'true' | 'false'
  controls: RepeatControls
  moves: Moves
  /** The series' own date for a moved occurrence, which is the one that the controls speak of. */
  movedFrom: string
  /** The todo as it was when the form was filled in, to tell the user's changes from anyone else's. */
  base: TodoEdit
}

export const splitTags = (text: string): string[] => cleanTags(text.split(/[\s,]+/))

const BASE_FIELDS = [
  'title',
  'notes',
  'dueDate',
  'dueTime',
  'startDate',
  'repeat',
  'repeatFrom',
  'priority',
  'tags',
  'listId',
  'sectionId',
  'assigneeId',
] as const

const baseOf = (todo: Todo): TodoEdit => Object.fromEntries(BASE_FIELDS.map((field) => [field, todo[field]]))

export function formOf(todo: Todo): TodoForm {
  return {
    title: todo.title,
    notes: todo.notes,
    dueDate: todo.dueDate ?? '',
    dueTime: todo.dueTime ?? '',
    startDate: todo.startDate ?? '',
    priority: todo.priority ?? '',
    tags: todo.tags.join(' '),
    listId: todo.listId,
    assigneeId: todo.assigneeId ?? '',
    repeatFrom: todo.repeatFrom,
    controls: toControls(todo.repeat, todo.movedFrom ?? todo.dueDate),
    moves: todo.movedFrom ? 'occurrence' : 'series',
    movedFrom: todo.movedFrom ?? '',
    base: baseOf(todo),
  }
}

export type SentForm = Partial<TodoForm> &
  Pick<DayChoice, 'when'> & { repeat?: string; parentId?: string; sectionId?: string }

/** The form with its quick day or typed phrase turned into the fields that they stand for. */
export function withChosenDay(form: SentForm, clock: Clock): SentForm {
  if (!form.when && !form.phrase?.trim()) return form
  const { dueDate, dueTime = form.dueTime, repeat, repeatFrom } = chosenSchedule(form, clock)
  if (!dueDate) return { ...form, dueDate: '', dueTime: '' }
  return { ...form, dueDate, dueTime: dueTime ?? '', repeat: repeat ?? undefined, repeatFrom }
}

/** Only the fields that were sent are in the edit. */
export function editOf(form: SentForm, today: string): TodoEdit {
  const orNull = <Text extends string>(text: Text | '' | undefined): Text | null | undefined =>
    text === '' ? null : text
  return {
    title: form.title && cleanLine(form.title),
    notes: form.notes && cleanText(form.notes),
    dueDate: orNull(form.dueDate),
    dueTime: orNull(form.dueTime),
    startDate: orNull(form.startDate),
    priority: orNull(form.priority),
    tags: form.tags === undefined ? undefined : splitTags(form.tags),
    listId: form.listId,
    assigneeId: orNull(form.assigneeId),
    repeatFrom: form.repeatFrom,
    rotate: form.rotate && form.rotate === 'true',
    parentId: orNull(form.parentId),
    sectionId: orNull(form.sectionId),
    repeat: form.controls || form.repeat === undefined ? repeatOf(form, today) : orNull(form.repeat),
  }
}

/** Controls that were left alone leave the rule alone, since they cannot say all that a rule can. */
function repeatOf(form: Partial<TodoForm>, today: string): string | null | undefined {
  const { dueDate, moves, movedFrom, base = {} } = form
  const seriesDate = movedFrom || base.dueDate || null
  const shown = toControls(base.repeat ?? null, seriesDate)
  // The date picker has no controls, but moving a whole series can change its rule.
  const controls = form.controls ?? (moves && base.repeat ? shown : undefined)
  if (!controls || controls.unit === 'custom') return undefined
  const isUntouched =
    base.repeat !== undefined && JSON.stringify(valuesOf(shown)) === JSON.stringify(valuesOf(controls))
  const movesSeries = moves === 'series' || (moves === undefined && controls.unit === 'month')
  if (!isUntouched) {
    const keepsDate = !movesSeries && dueDate === base.dueDate
    return fromControls(controls, (keepsDate && seriesDate) || dueDate || today)
  }
  if (!movesSeries || !dueDate || !isDate(dueDate) || dueDate === seriesDate) return undefined
  const days = controls.days.length === 1 ? [weekday(dueDate)] : controls.days
  return fromControls({ ...controls, days }, dueDate)
}

const valuesOf = ({ unit, every, days, monthly, end, until, count }: RepeatControls): unknown[] => [
  [unit, every, days.toSorted(), monthly],
  [end, until, count],
]
