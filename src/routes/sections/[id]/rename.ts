import { actorOf, type Ctx } from '@/http/context'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { getList } from '@/lists/queries'
import { ById, NameForm } from '@/model/schemas/fields'
import { attempt, type Problem } from '@/pages/attempt'
import { backToSection, pageAround, showSectionName } from '@/pages/sections'
import { editSection } from '@/sections/edit'
import { getSection } from '@/sections/queries'

export const GET = route({ params: ById }, (c, { params }) => show(c, params.id))

export const POST = route({ params: ById, body: NameForm }, (c, { actor, params, body }) => {
  const rename = async (): Promise<Response> => {
    const section = await editSection(actor, params.id, body)
    return backToSection(c, section, pageAround(c, section))
  }
  return attempt(c, rename, (problem) => show(c, params.id, body.name, problem))
})

async function show(c: Ctx, id: string, typed?: string, problem?: Problem): Promise<Response> {
  const { listId, name } = await getSection(actorOf(c), id, 'editor')
  const form = {
    title: msg('sections.rename'),
    action: href('/sections/:id/rename', { id }),
    name: typed ?? name,
  }
  return showSectionName(c, await getList(actorOf(c), listId), form, problem)
}
