import { once } from 'node:events'
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

/** A loopback server that stands for ntfy or a webhook's receiver. It keeps what it is sent, and ends with the test. */
export async function startReceiver() {
  const received: { path?: string; headers: IncomingHttpHeaders; body: string; json }[] = []
  let answer = (response: ServerResponse): unknown => response.end()
  const server = createServer(async (request, response) => {
    const body = await text(request)
    received.push({ path: request.url, headers: request.headers, body, json: JSON.parse(body) })
    answer(response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const { port } = server.address() as AddressInfo

  return {
    port,
    host: `127.0.0.1:${port}`,
    url: `http://127.0.0.1:${port}`,
    received,
    answerWith(status: number, headers = {}) {
      answer = (response) => response.writeHead(status, headers).end('words of the receiver')
    },
    /** A handler that does nothing leaves the request hanging. */
    handleWith(handler: typeof answer) {
      answer = handler
    },
  }
}
