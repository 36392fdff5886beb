import type { NamePageProps } from '@views/pages/name'
import { tagRenamed } from '@views/tags/notices'
import type { Ctx } from '@/http/context'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ByTag, NameForm } from '@/model/schemas/fields'
import { checkedTag } from '@/model/todo/content'
import { attempt, type Problem } from '@/pages/attempt'
import { undoFor } from '@/pages/changed'
import { longWork } from '@/pages/long-work'
import { showNamePage } from '@/pages/show-name'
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
  const form: NamePageProps = {
    title: msg('tags.rename'),
    action: href('/tags/:name/rename', { name: tag }),
    back: { href: href('/tags/:name', { name: tag }), label: `#${tag}` },
    name,
    hint: msg('tags.mergeHint'),
    autocapitalize: 'none',
  }
  return showNamePage(c, form, problem)
}
