import * as z from 'zod'
import { route } from '@/http/routing/route'
import { sharedText } from '@/model/offline/shared-text'
import { showViewWithDraft } from '@/pages/show-view'

const Shared = z.object({ title: z.string(), text: z.string(), url: z.string() }).partial()

/** Where another app shares to. It only fills the add field, since any site can link here. */
export const GET = route({ query: Shared }, (c, { actor, query }) =>
  showViewWithDraft(
    c,
    { kind: 'list', listId: actor.user.inboxId, filter: 'all' },
    { title: sharedText(query) },
    200,
  ),
)
