import { OptionsPanel } from '@views/todos/panels'
import { route } from '@/http/routing/route'
import { loadViewer } from '@/lists/viewer'
import { ById } from '@/model/schemas/fields'
import { isHandSorted, sortFields } from '@/model/todo/sorting'
import { viewAt } from '@/model/view'
import { panelPage, todoToChange } from '@/pages/panel'

export const GET = route({ params: ById }, async (c, { actor, params }) => {
  const subject = await todoToChange(c, params.id)
  const view = viewAt(subject.from, actor.user.inboxId)
  const movable = view !== null && isHandSorted(sortFields(view, await loadViewer(actor)))
  return panelPage(c, subject, <OptionsPanel {...subject} movable={movable} />)
})
