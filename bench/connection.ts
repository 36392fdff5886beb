import { connect, type Socket } from 'node:net'

export interface Ask {
  method?: string
  path: string
  headers?: Record<string, string>
  body?: string
  status?: number
  /** Text that the answer must hold. Without it only the status is checked, and the body is not kept. */
  holds?: string
}

const shared = Buffer.allocUnsafe(1 << 18)

export function encode({ method = 'GET', path, headers = {}, body }: Ask): Buffer {
  const all = {
    Host: 'localhost',
    ...headers,
    ...(body !== undefined && { 'Content-Length': Buffer.byteLength(body) }),
  }
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`)
  return Buffer.from(`${method} ${path} HTTP/1.1\r\n${lines.join('')}\r\n${body ?? ''}`)
}

/**
 * One keep-alive connection with one request at a time. Node's own client costs more than the bare
 * server does, and would hide the ceiling.
 */
export class Connection {
  private readonly socket: Socket
  private pending: { ask: Ask; resolve(size: number): void; reject(error: Error): void } | undefined
  private status = 0
  private size = 0
  private missing = 0
  private chunks: Buffer[] = []

  constructor(port: number) {
    const callback = (length: number): boolean => {
      this.read(shared.subarray(0, length))
      return true
    }
    this.socket = connect({ port, host: '127.0.0.1', noDelay: true, onread: { buffer: shared, callback } })
    this.socket.on('error', (error) => this.pending?.reject(error))
    this.socket.on('close', () => this.pending?.reject(new Error('The server closed the connection.')))
  }

  /** Resolves with the size of the body. A wrong answer rejects. */
  send(ask: Ask, bytes: Buffer = encode(ask)): Promise<number> {
    return new Promise((resolve, reject) => {
      this.pending = { ask, resolve, reject }
      this.socket.write(bytes)
    })
  }

  close(): void {
    this.socket.destroy()
  }

  private read(bytes: Buffer): void {
    let body = bytes
    if (this.status === 0) {
      const end = bytes.indexOf('\r\n\r\n')
      const head = bytes.toString('latin1', 0, end)
      this.status = Number(head.slice(9, 12))
      this.size = this.missing = Number(/content-length: (\d+)/i.exec(head)?.[1] ?? 0)
      body = bytes.subarray(end + 4)
    }
    if (this.pending?.ask.holds) this.chunks.push(Buffer.from(body))
    this.missing -= body.length
    if (this.missing <= 0) this.finish()
  }

  private finish(): void {
    const { pending, status, size, chunks } = this
    Object.assign(this, { pending: undefined, status: 0, chunks: [] })
    if (!pending) return
    const { method = 'GET', path, status: wanted = 200, holds } = pending.ask
    if (status !== wanted) pending.reject(new Error(`${method} ${path} answered ${status}, not ${wanted}.`))
    else if (holds && !Buffer.concat(chunks).includes(holds))
      pending.reject(new Error(`${method} ${path} lacks "${holds}".`))
    else pending.resolve(size)
  }
}
