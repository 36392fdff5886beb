import { once } from 'node:events'
import { connect, createServer, type Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { freePort } from './free-port'
import type { Server } from './servers'

/** The way between a browser and a server. Chromium's own throttling and counts leave out the service worker. */
export class Link {
  url = ''
  /** Every byte is held back for half of this, in each direction. */
  roundTripMs = 0
  /** What the browser has been sent, with headers and as compressed. */
  bytesReceived = 0

  private readonly listener = createServer((browser) => {
    const server = connect(this.target.port, '127.0.0.1')
    server.on('data', ({ length }) => {
      this.bytesReceived += length
    })
    this.relay(browser, server)
    this.relay(server, browser)
  })

  private constructor(private readonly target: Server) {}

  static async to(target: Server): Promise<Link> {
    const link = new Link(target)
    const port = await freePort()
    await once(link.listener.listen(port, '127.0.0.1'), 'listening')
    link.url = `http://localhost:${port}`
    return link
  }

  /** Resolves once the browser has been sent nothing for this long. */
  async quietFor(ms: number): Promise<void> {
    const before = this.bytesReceived
    await sleep(ms)
    if (this.bytesReceived > before) await this.quietFor(ms)
  }

  close(): void {
    this.listener.close()
  }

  private relay(from: Socket, to: Socket): void {
    from.on('data', (bytes) => setTimeout(() => to.write(bytes), this.roundTripMs / 2))
    from.on('close', () => setTimeout(() => to.end(), this.roundTripMs / 2))
    from.on('error', () => to.destroy())
  }
}
