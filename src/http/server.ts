import { createServer, type RequestListener, type Server } from 'node:http'
import type { Socket } from 'node:net'
import { CannotStart } from '@/model/errors'
import { handleUpgrades } from './upgrade'

const SHUTDOWN_PATIENCE_MS = 8000
/** Shared text comes in the address, which htmx repeats in a header. Node's own limit is 16 KB. */
const MAX_HEADER_BYTES = 80 * 1024
/** Node's own five minutes are too few for a large file on a poor link. */
const LONGEST_UPLOAD_MS = 3_600_000

export interface Listening {
  port: number
  /** Takes no more requests, and resolves when those in flight are answered. */
  close(): Promise<void>
}

export async function listen(listener: RequestListener, host: string, port: number): Promise<Listening> {
  // Longer than a proxy's usual 60 s, so that the proxy is the one to close an idle connection.
  const server = createServer(
    { keepAliveTimeout: 65_000, maxHeaderSize: MAX_HEADER_BYTES, requestTimeout: LONGEST_UPLOAD_MS },
    inBatches(listener),
  )
  const sockets = new Set<Socket>()
  server.on('connection', (socket) => {
    if (!sockets.has(socket)) sockets.add(socket.once('close', () => sockets.delete(socket)))
  })
  handleUpgrades(server, listener)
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
