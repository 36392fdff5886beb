import { originOf } from '@/http/addresses'
import { apiEvents } from '@/http/api'
import { openWebSocket } from '@/http/streams'
import { route } from '@/routing/route'

export const GET = route(
  { summary: 'Follow changes over a WebSocket, each message an Event', stream: true, returns: { 101: null } },
  (c) => {
    const origin = originOf(c)
    return openWebSocket(c, {
      channel: `ws ${origin}`,
      describe: (update) => apiEvents(update, origin).map((event) => Buffer.from(JSON.stringify(event))),
    })
  },
)
