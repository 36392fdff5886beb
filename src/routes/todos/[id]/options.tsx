import { OptionsPanel } from '@views/todos/panels'
import { panelPage, todoToChange } from '@/pages/panel'
import { loadViewer } from '@/lists/viewer'
import { ById } from '@/model/schemas/fields'
import { isHandSorted, sortFields } from '@/model/todo/sorting'
import { viewAt } from '@/model/view'
import { route } from '@/http/routing/route'

export const GET = route({ params: ById }, async (c, { actor, params }) => {
  const panelled = await todoToChange(c, params.id)
  const view = viewAt(panelled.from, actor.user.inboxId)
  const movable = view !== null && isHandSorted(sortFields(view, await loadViewer(actor)))
  return panelPage(c, panelled, <OptionsPanel {...panelled} movable={movable} />)
})
