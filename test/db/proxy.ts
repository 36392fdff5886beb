import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'
import { onTestFinished } from 'vitest'

export interface Cable {
  url: string
  /** Drops every connection, and each new one. */
  cut(): void
  /** Passes nothing more on the connections that are open, and closes none. */
  freeze(): void
  mend(): void
}

/** A loopback proxy in front of a test's database. */
export async function cableTo(databaseUrl: string): Promise<Cable> {
  const url = new URL(databaseUrl)
  const { hostname, port } = url
  const sockets = new Set<Socket>()
  let whole = true

  function join(from: Socket, to: Socket): void {
    sockets.add(from)
    from.on('error', () => {}).on('close', () => to.destroy())
    from.pipe(to)
  }

  function cut(): void {
    whole = false
    for (const socket of sockets) socket.destroy()
  }

  const server = createServer((near) => {
    if (!whole) return void near.destroy()
    const far = connect(Number(port || 5432), hostname)
    join(near, far)
    join(far, near)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => {
    cut()
    server.close()
  })

  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`
  return {
    url: url.href,
    cut,
    freeze() {
      for (const socket of sockets) socket.unpipe()
    },
    mend() {
      whole = true
    },
  }
}
