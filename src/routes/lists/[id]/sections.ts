import { excerpt } from '@views/todos/notices'
import { listHref } from '@views/todos/view-href'
import type { Ctx } from '@/http/context'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { getList } from '@/lists/queries'
import type { List } from '@/model/list'
import { ByListId, NameForm } from '@/model/schemas/fields'
import { attempt, type Problem } from '@/pages/attempt'
import { backToSection, showSectionName } from '@/pages/sections'
import { addSection } from '@/sections/edit'

export const GET = route({ params: ByListId }, async (c, { actor, params }) =>
  show(c, await getList(actor, params.id, 'editor')),
)

export const POST = route({ params: ByListId, body: NameForm }, async (c, { actor, params, body }) => {
  const list = await getList(actor, params.id, 'editor')
  const add = async (): Promise<Response> => {
    const section = await addSection(actor, list.id, body)
    return backToSection(c, section, listHref(list), {
      message: msg('sections.added', { name: excerpt(section.name) }),
    })
  }
  return attempt(c, add, (problem) => show(c, list, body.name, problem))
})

function show(c: Ctx, list: List, name = '', problem?: Problem): Promise<Response> {
  const action = href('/lists/:id/sections', { id: list.id })
  return showSectionName(c, list, { title: msg('sections.add'), action, name }, problem)
}
