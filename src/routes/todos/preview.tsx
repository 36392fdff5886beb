import { render } from '@views/markup'
import { LinePreview } from '@views/todos/preview'
import * as z from 'zod'
import { languageOf } from '@/http/request/language'
import { sendHtml } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { orBlank, Reference } from '@/model/schemas/fields'
import { getTodo } from '@/todos/find'
import { previewTyped } from '@/todos/typed'

const Preview = z.object({
  title: z.string().default(''),
  caret: z.coerce.number().int().min(0).optional().catch(undefined),
  listId: orBlank(Reference),
  parentId: orBlank(Reference),
})

export const GET = route({ query: Preview }, async (c, { actor, query }) => {
  const keep = c.req.queries('keep') ?? []
  const parent = query.parentId ? await getTodo(actor, query.parentId) : undefined
  const destination = { listId: parent?.listId ?? query.listId ?? 'inbox', isSubtask: !!parent }
  const preview = await previewTyped(actor, { text: query.title, caret: query.caret, keep }, destination)
  return sendHtml(c, render(<LinePreview {...preview} keep={keep} />, languageOf(c)))
})
