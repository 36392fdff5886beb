import { originOf } from '@/http/addresses'
import { apiEvents } from '@/http/api'
import { openEventStream, serverEvent } from '@/http/streams'
import { route } from '@/routing/route'

export const GET = route(
  {
    summary: 'Follow changes as server-sent events, each holding an Event',
    stream: true,
    returns: { 200: 'text/event-stream' },
  },
  (c) => {
    const origin = originOf(c)
    return openEventStream(c, {
      channel: `events ${origin}`,
      describe: (update) => apiEvents(update, origin).map((event) => serverEvent(JSON.stringify(event))),
    })
  },
)
