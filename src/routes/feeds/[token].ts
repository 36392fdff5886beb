import * as z from 'zod'
import { openFeed } from '@/feeds/links'
import { originOf } from '@/http/request/urls'
import { sendDownload } from '@/http/response/download'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'

/** Its links end in `.ics`, which some calendars insist on. */
export const GET = route(
  { access: 'anyone', stream: true, params: z.object({ token: z.string() }) },
  async (c, { params }) => {
    const feed = await openFeed(c.env.db, params.token.replace(/\.ics$/, ''), c.env.clock())
    const { feedText } = await import('@/feeds/calendar')
    return sendDownload(c, {
      filename: 'tickbox.ics',
      mediaType: 'text/calendar; charset=utf-8',
      pieces: feedText(feed, (todo) => originOf(c) + href('/todos/:id', todo)),
      headers: { 'Cache-Control': 'no-store', 'X-Robots-Tag': 'noindex' },
    })
  },
)
