import { apiEvents } from '@/api/serializers'
import { originOf } from '@/http/request/urls'
import { openWebSocket } from '@/http/response/streams'
import { route } from '@/http/routing/route'

export const GET = route(
  {
    surface: 'api',
    summary: 'Follow changes over a WebSocket, each message an Event',
    stream: true,
    returns: { 101: null },
  },
  (c) => {
    const origin = originOf(c)
    return openWebSocket(c, {
      channel: `ws ${origin}`,
      describe: (update) => apiEvents(update, origin).map((event) => Buffer.from(JSON.stringify(event))),
    })
  },
)
