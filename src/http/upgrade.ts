import { type IncomingMessage, type RequestListener, type Server, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'

/** Node keeps a request with an `Upgrade` header from the usual listener. This sees that it gets there. */
export function handleUpgrades(server: Server, listener: RequestListener): void {
  server.on('upgrade', (request: IncomingMessage, socket: Socket, head: Buffer) => {
    if (request.headers.upgrade?.toLowerCase() === 'websocket') answerHandshake(listener, request, socket)
    else declineUpgrade(server, request, socket, head)
  })
}

/** Gives a WebSocket handshake a response of its own, so that it meets the same guards as any request. */
function answerHandshake(listener: RequestListener, request: IncomingMessage, socket: Socket): void {
  const response = new ServerResponse(request)
  socket.on('error', () => socket.destroy())
  // The socket may still be answering an earlier request that was sent without waiting.
  try {
    response.assignSocket(socket)
  } catch {
    socket.destroy()
    return
  }
  response.shouldKeepAlive = false
  response.on('finish', () => socket.destroySoon())
  listener(request, response)
}

/** Some clients offer HTTP/2 with every request. Node has stopped parsing by now, so it is given the request afresh. */
function declineUpgrade(server: Server, request: IncomingMessage, socket: Socket, head: Buffer): void {
  const headers = Object.entries(request.headers).filter(([name]) => name !== 'upgrade')
  const lines = [
    `${request.method} ${request.url} HTTP/1.1`,
    ...headers.map(([name, value]) => `${name}: ${value}`),
  ]
  socket.unshift(Buffer.concat([Buffer.from(`${lines.join('\r\n')}\r\n\r\n`, 'latin1'), head]))
  server.emit('connection', socket)
}
