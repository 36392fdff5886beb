import { type ClientRequest, get, type IncomingMessage } from 'node:http'
import { expect, onTestFinished } from 'vitest'
import { WebSocket } from 'ws'
import type { Client } from './client'

const POLL = { interval: 5 }

/** What has come over one stream or socket. It is closed when the test ends. */
export class Heard {
  /** Pings are left out. An event with no name is a `message`. */
  readonly events: { name: string; data: string }[] = []
  isClosed = false
  private taken = 0

  get text() {
    return this.events.map(({ data }) => data).join('\n')
  }

  /** Waits for the first event that has not been taken yet. */
  async next() {
    if (this.events.length === this.taken)
      await expect.poll(() => this.events.length, POLL).toBeGreaterThan(this.taken)
    return this.events[this.taken++]
  }

  async nextJson() {
    return JSON.parse((await this.next()).data)
  }

  /** Takes events up to one that holds this text. Events keep their order, so this shows what did not come. */
  async until(text: string) {
    const events = [await this.next()]
    while (!events.at(-1)?.data.includes(text)) events.push(await this.next())
    return events
  }

  async closed() {
    await expect.poll(() => this.isClosed, POLL).toBe(true)
  }
}

const headersOf = ({ cookie, headers }: Client) => ({ ...(cookie && { Cookie: cookie }), ...headers })

/** Opens a stream of server-sent events. Rejects with the status if it is refused. */
export async function follow(client: Client, path = '/api/events') {
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const request: ClientRequest = get(
      client.url + path,
      { headers: headersOf(client), agent: false },
      resolve,
    )
    request.on('error', reject)
    onTestFinished(() => void request.destroy())
  })
  if (response.statusCode !== 200) throw new Error(`Refused with ${response.statusCode}`)

  const heard = new Heard()
  let unfinished = ''
  response.setEncoding('utf8').on('data', (chunk) => {
    const blocks = (unfinished + chunk).split('\n\n')
    unfinished = blocks.pop() ?? ''
    for (const block of blocks) {
      const name = /^event: (.*)/.exec(block)?.[1] ?? 'message'
      const lines = block.split('\n').filter((line) => line.startsWith('data: '))
      const data = lines.map((line) => line.slice('data: '.length)).join('\n')
      if (lines.length > 0 && name !== 'ping') heard.events.push({ name, data })
    }
  })
  response.on('close', () => {
    heard.isClosed = true
  })
  return Object.assign(heard, { headers: response.headers, connection: response })
}

/** The stream that a browser holds while it shows this page. */
export function followPage(client: Client, page: string, asOf?: string) {
  return follow(client, `/events?${new URLSearchParams({ page, ...(asOf && { asOf }) })}`)
}

/** Opens the WebSocket. Rejects with the status if it is refused. */
export async function followSocket(client: Client) {
  const socket = new WebSocket(`${client.url.replace('http', 'ws')}/api/ws`, { headers: headersOf(client) })
  onTestFinished(() => socket.terminate())
  const heard = new Heard()
  socket.on('message', (data) => heard.events.push({ name: 'message', data: `${data}` }))
  socket.on('close', () => {
    heard.isClosed = true
  })
  await new Promise((resolve, reject) => {
    socket.on('open', resolve).on('error', reject)
    socket.on('unexpected-response', (_, { statusCode }) => reject(new Error(`Refused with ${statusCode}`)))
  })
  return Object.assign(heard, { connection: socket })
}
