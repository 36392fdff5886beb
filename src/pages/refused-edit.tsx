import { conflictErrors } from '@views/details/conflicts'
import { NoticePartial } from '@views/parts/toast'
import { actorOf, type Ctx } from '@/http/context'
import { isHtmx } from '@/http/request/htmx'
import { referringPage } from '@/http/request/urls'
import { partials } from '@/http/response/page'
import { loadViewer } from '@/lists/viewer'
import { formOf, type Part, type SentForm } from '@/model/todo/form'
import { viewAt } from '@/model/view-address'
import { getTodo } from '@/todos/find'
import type { Problem } from './attempt'
import { panePartial, showTodo } from './show-todo'

/** The picker that holds each field, for a form that does not say which it is. */
const PART_OF: Record<string, Part> = {
  dueDate: 'date',
  dueTime: 'date',
  startDate: 'date',
  phrase: 'date',
  repeat: 'repeat',
  assigneeId: 'assignee',
  priority: 'priority',
  tags: 'tags',
  listId: 'list',
  sectionId: 'section',
}

/** The pane again, with what was typed and why it was not saved. */
export async function showRefusedEdit(
  c: Ctx,
  id: string,
  { subtask, ...sent }: SentForm & { part?: Part; subtask?: string },
  { status, fields, conflicts, message }: Problem,
): Promise<Response> {
  const actor = actorOf(c)
  const [todo, viewer] = [await getTodo(actor, id), await loadViewer(actor)]
  const current = formOf(todo)
  // The user is now shown the other's values, so saving again means to replace them.
  const seen = Object.entries(current.base).filter(([field]) => conflicts.includes(field))
  const form = { ...current, ...sent, base: { ...current.base, ...sent.base, ...Object.fromEntries(seen) } }

  let errors = fields.parentId ? { form: message } : fields
  if (conflicts.length > 0) errors = conflictErrors(conflicts, todo, viewer)
  const part =
    sent.part ??
    Object.keys(errors)
      .map((field) => PART_OF[field])
      .find(Boolean) ??
    'text'

  const from = referringPage(c)
  const here = viewAt(from, actor.user.inboxId)?.open === id ? from : ''
  const refused = { part, errors, conflicts }
  if (!isHtmx(c)) return showTodo(c, todo, { here, form, refused, draft: { title: subtask ?? '' } }, status)
  if (!here) return partials(c, <NoticePartial notice={{ message, tone: 'error' }} />, status)
  // The script keeps the title and notes as they were typed, and needs to know what is saved.
  const extras = { here, refused, form: part === 'text' ? current : form }
  return partials(c, await panePartial(c, viewer, todo, extras), status)
}
