import { createServer, type IncomingMessage, request } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { onTestFinished } from 'vitest'
import { Client } from './client'

/** What a bad link does to one request. */
export type Fate =
  'pass' | 'slow' | 'held' | 'cut' | 'lose-answer' | 'hang' | 'bad-gateway' | 'hotspot' | 'stall'

/** A loopback proxy in front of the app. It adds no header, so local mode holds through it. */
export async function startProxy(app: { port: number }) {
  const held: (() => void)[] = []
  const link = {
    fate: (_request: IncomingMessage): Fate => 'pass',
    /** `METHOD path` of every request, in order. */
    seen: [] as string[],
    /** Scripts to serve in place of the app's, by path, as an older release would. */
    replaced: {} as Record<string, string>,
    /** Lets the oldest request that is held go on. */
    releaseOne: () => held.shift()?.(),
    /** Lets every request through again. */
    release() {
      link.fate = () => 'pass'
      for (const goOn of held.splice(0)) goOn()
    },
  }
  const server = createServer(async (incoming, outgoing) => {
    const fate = link.fate(incoming)
    link.seen.push(`${incoming.method} ${incoming.url}`)
    const replacement = link.replaced[incoming.url ?? '']
    if (replacement !== undefined)
      return outgoing.writeHead(200, { 'Content-Type': 'text/javascript' }).end(replacement)
    if (fate === 'hang') return
    if (fate === 'cut') return outgoing.destroy()
    if (fate === 'bad-gateway')
      return outgoing.writeHead(502, { 'Content-Type': 'text/html' }).end('<h1>Bad Gateway</h1>')
    if (fate === 'hotspot')
      return outgoing.writeHead(200, { 'Content-Type': 'text/html' }).end('<h1>Welcome</h1>')
    if (fate === 'slow') await setTimeout(300)
    if (fate === 'held') await new Promise<void>((goOn) => held.push(goOn))

    const { method, url: path, headers } = incoming
    const onward = request(
      { port: app.port, host: '127.0.0.1', method, path, headers, agent: false },
      (answer) => {
        if (fate === 'lose-answer') return outgoing.destroy()
        outgoing.writeHead(answer.statusCode ?? 502, answer.headers).flushHeaders()
        if (fate === 'stall') return
        answer.on('error', () => outgoing.destroy()).pipe(outgoing)
      },
    )
    outgoing.on('close', () => onward.destroy())
    incoming.pipe(onward.on('error', () => outgoing.destroy()))
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.close()
    server.closeAllConnections()
  })
  return Object.assign(link, {
    client: new Client(`http://localhost:${(server.address() as AddressInfo).port}`),
  })
}

export const onPosts = (fate: Fate) => (request: IncomingMessage) =>
  request.method === 'POST' ? fate : 'pass'
