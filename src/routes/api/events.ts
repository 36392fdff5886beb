import { apiEvents } from '@/api/serializers'
import { originOf } from '@/http/request/urls'
import { openEventStream, serverEvent } from '@/http/response/streams'
import { route } from '@/http/routing/route'

export const GET = route(
  {
    surface: 'api',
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
