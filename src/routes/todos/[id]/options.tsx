import { RowMenu } from '@views/todos/row-menu'
import { route } from '@/http/routing/route'
import { loadViewer } from '@/lists/viewer'
import { ById } from '@/model/schemas/fields'
import { panelPage, todoToChange } from '@/pages/panel'

export const GET = route({ params: ById }, async (c, { actor, params }) => {
  const subject = await todoToChange(c, params.id)
  return panelPage(c, subject, <RowMenu {...subject} viewer={await loadViewer(actor)} />)
})
