import { wallClock } from '../dates/zones'
import { newId } from '../ids'
import { MOVES } from '../repeat/moves'
import { editOf, type SentForm, withChosenDay } from '../todo/form'
import { chosenSchedule } from '../todo/reschedule'
import type { Todo, TodoEdit } from '../todo/todo'
import { defaultsFor } from '../view'
import { viewAt } from '../view-address'
import type { Edit, OfflineChange, Queueable } from './change'
import type { Copy } from './copy'

// Reads a page's post as a change, as the server's routes read it.

export interface Post extends Queueable {
  form: URLSearchParams
  /** The page that it was made on. */
  from: string
}

/**
 * Undefined if only the server can tell what the post does. `earlier` are the changes that an Undo may name.
 * Throws `Invalid` for a date that cannot be read.
 */
export function changeOf(
  { user, todos }: Copy,
  { verb, todoId, undoes, form, from }: Post,
  earlier: OfflineChange[],
): OfflineChange | undefined {
  const at = form.get('typedAt') || new Date().toISOString()
  const now = new Date(at)
  const today = wallClock(now, user.timeZone).date
  const todo = todos.find(({ id }) => id === todoId)
  const typed = form.get('title') ?? ''
  const common = {
    id: newId(),
    userId: user.id,
    at,
    todoId: todoId ?? (form.get('id') || newId()),
    text: todo?.title ?? '',
  }

  if (!verb) {
    const [listId, parentId, sectionId] = ['listId', 'parentId', 'sectionId'].map((name) => form.get(name))
    const implied = defaultsFor(viewAt(from, user.inboxId), user.id, today)
    const defaults = parentId
      ? { parentId }
      : { ...implied, ...(listId && { listId }), ...(sectionId && { sectionId }) }
    return { ...common, kind: 'add', text: typed, keep: form.getAll('keep'), defaults }
  }
  if (verb === 'rename') return { ...common, kind: verb, text: typed, from: form.get('base') ?? undefined }
  if (verb === 'comments') return { ...common, kind: 'comment', text: form.get('text') ?? '' }
  if (verb === 'complete' || verb === 'delete') return { ...common, kind: verb }
  if (verb === 'reopen' || verb === 'restore') return { ...common, kind: verb, undoes }
  if (undoes) {
    const undone = earlier.find(({ id }) => id === undoes)
    if (undone?.kind !== 'edit') return undefined
    return { ...common, kind: 'edit', edit: undone.base, base: undone.edit, moves: undone.moves, undoes }
  }

  if (!todo || form.has('parentId')) return undefined
  const clock = { user, today, now }
  const sent = sentForm(form)
  const edit =
    verb === 'reschedule'
      ? editFrom(todo, chosenSchedule(sent, clock), { moves: 'occurrence' })
      : editFrom(todo, editOf(withChosenDay(sent, clock), today), sent)
  return { ...common, kind: 'edit', ...edit }
}

/** Where the form does not say what the user saw, they saw the copy. */
function editFrom(todo: Todo, wanted: TodoEdit, { base, moves }: SentForm): Edit {
  const edit = Object.entries(wanted).filter(([, value]) => value !== undefined)
  const fields = edit.map(([field]) => field)
  // What goes along with a date or a list is noted too, for an Undo to show.
  if (wanted.dueDate) fields.push('startDate')
  if (wanted.dueDate === null) fields.push('dueTime', 'repeat')
  if (wanted.listId) fields.push('parentId', 'sectionId', 'order')
  const seen = Object.entries({ ...todo, ...base }).filter(([field]) => fields.includes(field))
  return { edit: Object.fromEntries(edit), base: Object.fromEntries(seen), moves }
}

function sentForm(form: URLSearchParams): SentForm {
  const controls = {
    unit: form.get('repeatUnit'),
    every: Number(form.get('repeatEvery') ?? 1),
    days: form.getAll('repeatDays').map(Number),
    monthly: form.get('repeatMonthly') ?? 'date',
    end: form.get('repeatEnd') ?? 'never',
    until: form.get('repeatUntil') ?? '',
    count: Number(form.get('repeatCount') ?? 10),
  }
  // Our own views wrote these fields, and the server checks the change again when it arrives.
  return {
    ...Object.fromEntries(form),
    tags: form.has('tags') ? form.getAll('tags').join(' ') : undefined,
    moves: MOVES.find((moves) => moves === form.get('moves')),
    base: JSON.parse(form.get('base') || '{}'),
    controls: controls.unit === null ? undefined : controls,
  } as SentForm
}
