import { tagRenamed } from '@views/tags/notices'
import { RenameTagPage } from '@views/tags/rename-page'
import type { Ctx } from '@/http/context'
import { page } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ByTag, NameForm } from '@/model/schemas/fields'
import { checkedTag } from '@/model/todo/content'
import { attempt, type Problem } from '@/pages/attempt'
import { undoFor } from '@/pages/changed'
import { longWork } from '@/pages/long-work'
import { renameTag } from '@/todos/tags'

export const GET = route({ params: ByTag }, (c, { params }) => show(c, params.name))

export const POST = route({ params: ByTag, body: NameForm }, (c, { actor, params: { name: tag }, body }) =>
  attempt(
    c,
    () => {
      const name = checkedTag(body.name)
      return longWork(c, {
        run: (onProgress) => renameTag(actor, tag, name, onProgress),
        notice: (outcome) => ({ message: tagRenamed(tag, name, outcome), undo: undoFor(outcome) }),
        back: href('/tags/:name', { name }),
      })
    },
    (problem) => show(c, tag, body.name, problem),
  ),
)

function show(c: Ctx, tag: string, name = tag, problem?: Problem): Promise<Response> {
  return page(
    c,
    { title: msg('tags.rename'), status: problem?.status },
    <RenameTagPage tag={tag} name={name} errors={problem?.fields} />,
  )
}
