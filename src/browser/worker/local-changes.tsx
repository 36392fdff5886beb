import { Partial } from '@views/parts/partial'
import { NoticePartial } from '@views/parts/toast'
import { Changes } from '@views/todos/changes'
import { ComposerError } from '@views/todos/composer'
import { RenameRefused } from '@views/todos/panels'
import { besideOf } from '@views/todos/view-href'
import { msg } from '@/i18n/message'
import { everyCount } from '@/model/counts'
import type { Invalid } from '@/model/errors'
import type { OfflineChange } from '@/model/offline/change'
import { countsIn, relativesIn } from '@/model/offline/copy'
import { showsGrid, touchesOpen } from '@/model/view'
import { viewAt } from '@/model/view-address'
import type { Local } from './device'
import { noticeOf } from './local-notices'
import { localPage, localPane, todoIn } from './local-pages'
import { partials } from './responses'

// What the worker answers in the server's place after a change.

export function answerChanged(local: Local | undefined, change: OfflineChange, here: string): Response {
  const todo = local?.copy.todos.find(({ id }) => id === change.todoId)
  if (!local || !todo) return partials(<NoticePartial notice={{ message: msg('notices.queued') }} />)
  const { copy, viewer } = local
  const view = viewAt(here, viewer.user.inboxId)
  const notice = noticeOf(change, todo, viewer, view)

  const open = todoIn(local, view?.open)
  if (view?.open && !open) {
    const above = besideOf(todo, here, viewer).from
    const page = localPage(local, { here: above, from: here, notice })
    page?.headers.set('HX-Push-Url', above)
    if (page) return page
  }
  const grid = showsGrid(view) && localPage(local, { here, from: here, notice })
  if (grid) return grid
  const related = copy.todos.filter(
    ({ id, parentId }) => id === todo.id || id === todo.parentId || parentId === todo.id,
  )
  const movedFrom = change.kind === 'edit' ? change.base.listId : undefined
  const todos = related.map((todo) => ({ id: todo.id, from: movedFrom ?? todo.listId, todo }))
  return partials(
    <>
      <Changes
        {...{ viewer, view, here, todos }}
        relatives={relativesIn(copy, viewer, view, related)}
        counts={everyCount(countsIn(copy, viewer.today))}
        addedId={change.kind === 'add' ? todo.id : undefined}
      />
      {open && touchesOpen(view, todos) && <Partial target="#pane">{localPane(local, open, here)}</Partial>}
      <NoticePartial notice={notice} />
    </>,
  )
}

export function answerInvalid(
  local: Local,
  { text }: Invalid,
  change: OfflineChange | undefined,
  from: string,
): Response {
  if (change?.kind === 'add' && !change.defaults.parentId)
    return partials(<ComposerError error={text} />, 422)
  const todo = change?.kind === 'rename' && todoIn(local, change.todoId)
  if (todo) return partials(<RenameRefused todo={todo} from={from} typed={change.text} error={text} />, 422)
  return partials(<NoticePartial notice={{ message: text, tone: 'error' }} />, 422)
}

export function needsServer(request: Request): Response {
  const message = msg('refusals.offline.needsServer')
  return request.headers.has('HX-Request')
    ? partials(<NoticePartial notice={{ message, tone: 'error' }} />, 503)
    : Response.error()
}
