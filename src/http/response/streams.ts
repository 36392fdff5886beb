import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import type { WebSocketServer } from 'ws'
import { msg } from '@/i18n/message'
import type { Subscriber } from '@/live/hub'
import { Invalid } from '@/model/errors'
import { asOf } from '@/model/viewer'
import { actorOf, type Ctx } from '../context'
import { identifyRequest } from '../middleware/authenticate'

/** A client with this much waiting for it is not reading. It can reconnect and catch up. */
const MAX_WAITING_BYTES = 1024 * 1024

type Feed = Pick<Subscriber, 'channel' | 'describe'>
type Connection = Pick<Subscriber, 'send' | 'ping' | 'close'>

export function serverEvent(data: string, name?: string): Buffer {
  return Buffer.from(`${name ? `event: ${name}\n` : ''}data: ${data.replace(/\r\n?|\n/g, '\ndata: ')}\n\n`)
}

const PING = serverEvent('{}', 'ping')

/**
 * Holds the request open as server-sent events. It writes to Node's response itself, which costs a
 * fraction of a web stream's memory. `seen` is the stamp that the client has caught up to.
 */
export async function openEventStream(c: Ctx, feed: Feed, seen?: string): Promise<Response> {
  const { outgoing } = c.env
  if (c.req.method === 'HEAD') return c.body(null, 200, { 'Content-Type': 'text/event-stream' })
  c.env.hub.checkRoomFor(actorOf(c))
  outgoing.writeHead(200, { 'Content-Type': 'text/event-stream', 'X-Accel-Buffering': 'no' })
  outgoing.write(': open\n\n')

  const send = (...messages: Buffer[]): void => {
    if (outgoing.writableLength > MAX_WAITING_BYTES) outgoing.destroy()
    else if (!outgoing.writableEnded) for (const message of messages) outgoing.write(message)
  }
  const close = (): void => {
    if (outgoing.writableLength > 0) outgoing.destroy()
    else outgoing.end()
  }
  const { unsubscribe, checked } = subscribe(c, feed, { send, close, ping: () => send(PING) }, seen)
  if (outgoing.destroyed) unsubscribe()
  else outgoing.on('close', unsubscribe)
  await checked
  return RESPONSE_ALREADY_SENT
}

let sockets: WebSocketServer | undefined

export async function openWebSocket(c: Ctx, feed: Feed): Promise<Response> {
  const { incoming, outgoing } = c.env
  const { upgrade, connection = '' } = incoming.headers
  // Without both headers Node goes on reading the socket as HTTP, so it cannot be handed over.
  if (upgrade?.toLowerCase() !== 'websocket' || !/(^|,)\s*upgrade\s*(,|$)/i.test(connection))
    throw new Invalid({ Upgrade: msg('refusals.request.notWebSocket') })
  sockets ??= new (await import('ws')).WebSocketServer({
    noServer: true,
    clientTracking: false,
    maxPayload: 1024,
  })
  c.env.hub.checkRoomFor(actorOf(c))
  outgoing.detachSocket(incoming.socket)

  sockets.handleUpgrade(incoming, incoming.socket, Buffer.alloc(0), (socket) => {
    const send = (...messages: Buffer[]): void => {
      if (socket.bufferedAmount > MAX_WAITING_BYTES) socket.terminate()
      else for (const message of messages) socket.send(message, { binary: false })
    }
    // The answers to a client's own pings pile up too, if it does not read them.
    socket.on('ping', () => send())
    const { unsubscribe } = subscribe(c, feed, {
      send,
      ping: () => socket.ping(),
      close() {
        socket.close(1001)
        setTimeout(() => socket.terminate(), 500).unref()
      },
    })
    socket.on('close', unsubscribe).on('error', unsubscribe)
  })
  return RESPONSE_ALREADY_SENT
}

function subscribe(
  c: Ctx,
  feed: Feed,
  connection: Connection,
  seen?: string,
): { unsubscribe(): void; checked: Promise<void> } {
  const identify: Subscriber['identify'] = async () => (await identifyRequest(c))?.actor ?? null
  const subscriber = { ...feed, ...connection, identify, actor: actorOf(c) }
  const unsubscribe = c.env.hub.subscribe(subscriber)

  // Asking again after subscribing leaves no moment in which a change, or a sign-out, goes unheard.
  const checked = identify().then((actor) => {
    if (actor?.user.id !== subscriber.actor.user.id) return connection.close()
    subscriber.actor = actor
    if (seen === undefined || seen === asOf(actor)) return
    connection.send(...feed.describe({ kind: 'stale', listId: null }))
  }, connection.close)
  return { unsubscribe, checked }
}
