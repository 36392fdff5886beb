import { Logbook, MoreOfLogbook } from '@views/activity/logbook'
import * as z from 'zod'
import { logbookPage } from '@/activity/logbook'
import { wantsPart } from '@/http/request/htmx'
import { page, partials } from '@/http/response/page'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { loadViewer } from '@/lists/viewer'
import { rowsWanted } from '@/pages/show-view'

export const GET = route(
  { query: z.object({ after: z.string().optional() }) },
  async (c, { actor, query: { after } }) => {
    const viewer = await loadViewer(actor)
    const logbook = await logbookPage(actor, { after, size: rowsWanted(c) })
    return wantsPart(c) && after
      ? partials(c, <MoreOfLogbook viewer={viewer} page={logbook} />)
      : page(c, { title: msg('logbook.title'), viewer }, <Logbook viewer={viewer} page={logbook} />)
  },
)
