import { TodoActivity } from '@views/activity/todo-activity'
import { Attachments } from '@views/details/attachments'
import { Markdown } from '@views/details/markdown'
import { Pane, type PaneProps } from '@views/details/pane'
import { ReminderForms } from '@views/details/reminder-forms'
import { Snooze } from '@views/details/snooze'
import type { Markup } from '@views/markup'
import { Partial } from '@views/parts/partial'
import { besideOf, openHref } from '@views/todos/view-href'
import { titleOf } from '@views/todos/view-page'
import type { StatusCode } from 'hono/utils/http-status'
import { activityOf } from '@/activity/todo-activity'
import { attachmentsOf } from '@/attachments/find'
import { actorOf, type Ctx } from '@/http/context'
import { page } from '@/http/response/page'
import { loadViewer } from '@/lists/viewer'
import { LIMITS } from '@/model/limits'
import { couldRemind } from '@/model/todo/could-remind'
import type { Todo } from '@/model/todo/todo'
import type { Viewer } from '@/model/viewer'
import { isReachable } from '@/notifications/channels/queries'
import { findTodo } from '@/todos/find'
import { pageOf } from '@/todos/paging'
import { parseNotes } from './parse-notes'
import { cursorAt } from './row-anchor'
import { viewContent } from './show-view'
import { threadOf } from './thread'

const RECENT_ACTIVITY = 10

interface Extras extends Pick<PaneProps, 'form' | 'refused' | 'draft' | 'comment'> {
  /** The page's address, which may name the view that the todo is open beside. */
  here: string
  /** Where its subtasks go on from. */
  after?: string
}

/** A todo's page: a view, and the todo in a pane. */
export async function showTodo(c: Ctx, todo: Todo, extras: Extras, status?: StatusCode): Promise<Response> {
  const actor = actorOf(c)
  const viewer = await loadViewer(actor)
  const { view, from } = besideOf(todo, extras.here, viewer)
  const content = (
    <>
      {await viewContent(c, viewer, view, { after: cursorAt(from) })}
      {await paneOf(c, viewer, todo, extras)}
    </>
  )
  return page(c, { title: todo.title, viewer, status, here: from }, content)
}

/** Brings an open pane up to date. */
export async function panePartial(c: Ctx, viewer: Viewer, todo: Todo, extras: Extras): Promise<Markup> {
  return <Partial target="#pane">{await paneOf(c, viewer, todo, extras)}</Partial>
}

async function paneOf(
  c: Ctx,
  viewer: Viewer,
  todo: Todo,
  { here, after, ...typed }: Extras,
): Promise<Markup> {
  const actor = actorOf(c)
  const { view, from } = besideOf(todo, here, viewer)
  const tokens = await parseNotes(todo.notes)
  const activity = await activityOf(actor, todo, { size: RECENT_ACTIVITY, folded: true })
  const attachments = await attachmentsOf(actor, todo)
  const isOn = c.env.config.attachmentQuota > 0
  const hasChannel = await isReachable(actor)
  const thread = await threadOf(actor, todo, openHref(todo.id, from))
  return (
    <Pane
      {...{ viewer, todo, from, ...typed }}
      fromTitle={titleOf(view, viewer)}
      parent={todo.parentId ? await findTodo(actor, todo.parentId) : undefined}
      notes={tokens && <Markdown tokens={tokens} />}
      attachments={<Attachments {...{ viewer, todo, from, attachments, isOn }} />}
      reminderForms={
        <ReminderForms
          {...{ viewer, todo, from, hasChannel }}
          refused={typed.refused}
          typedMoment={typed.form?.remindAt}
        />
      }
      snooze={hasChannel && couldRemind(todo, viewer) && <Snooze todo={todo} from={from} />}
      subtasks={await pageOf(actor, viewer, { kind: 'todo', id: todo.id }, { after, size: LIMITS.subtasks })}
    >
      <TodoActivity viewer={viewer} todo={todo} page={activity} thread={thread} />
    </Pane>
  )
}
