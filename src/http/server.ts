import {
  createServer,
  type IncomingMessage,
  type RequestListener,
  type Server,
  ServerResponse,
} from 'node:http'
import type { Socket } from 'node:net'
import { CannotStart } from '@/model/errors'

const SHUTDOWN_PATIENCE_MS = 8000
/** Shared text comes in the address, which htmx repeats in a header. Node's own limit is 16 KB. */
const MOST_HEADER_BYTES = 80 * 1024

export interface Listening {
  port: number
  /** Takes no more requests, and resolves when those in flight are answered. */
  close(): Promise<void>
}

export async function listen(listener: RequestListener, host: string, port: number): Promise<Listening> {
  // Longer than a proxy's usual 60 s, so that the proxy is the one to close an idle connection.
  const server = createServer(
    { keepAliveTimeout: 65_000, maxHeaderSize: MOST_HEADER_BYTES },
    inBatches(listener),
  )
  const sockets = new Set<Socket>()
  server.on('connection', (socket) => {
    if (!sockets.has(socket)) sockets.add(socket.once('close', () => sockets.delete(socket)))
  })
  server.on('upgrade', (request: IncomingMessage, socket: Socket, head: Buffer) => {
    if (request.headers.upgrade?.toLowerCase() === 'websocket') answerHandshake(listener, request, socket)
    else declineUpgrade(server, request, socket, head)
  })
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error) => reject(cannotListen(error, host, port))).listen(port, host, resolve)
  })
  const address = server.address()
  return {
    port: typeof address === 'object' && address ? address.port : port,
    close: () => close(server, sockets),
  }
}

/**
 * Starts the requests of one turn together, so that they take each step side by side while its code is
 * warm, and their answers leave in a row. A request that comes alone waits for nothing.
 */
function inBatches(listener: RequestListener): RequestListener {
  const waiting: Parameters<RequestListener>[] = []
  const start = (): void => {
    for (const exchange of waiting.splice(0)) listener(...exchange)
  }
  return (...exchange) => {
    if (waiting.push(exchange) === 1) setImmediate(start)
  }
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

async function close(server: Server, sockets: Set<Socket>): Promise<void> {
  const sweep = setInterval(() => {
    server.closeIdleConnections()
    // Browsers connect ahead of need, and Node does not count a connection as idle until it has been used.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy()
  }, 20)
  const deadline = setTimeout(() => server.closeAllConnections(), SHUTDOWN_PATIENCE_MS)
  server.prependListener('request', (_, response) => response.setHeader('Connection', 'close'))
  await new Promise((resolve) => server.close(resolve))
  clearInterval(sweep)
  clearTimeout(deadline)
}

function cannotListen(error: NodeJS.ErrnoException, host: string, port: number): CannotStart {
  const reasons: Record<string, string> = {
    EADDRINUSE: `Port ${port} is already in use; choose another with --port or PORT.`,
    EACCES: `This user may not listen on port ${port}; choose another with --port or PORT.`,
  }
  return new CannotStart(
    reasons[error.code ?? ''] ??
      `Cannot listen on HOST "${host}" (${error.code}); give an address of this machine.`,
  )
}
