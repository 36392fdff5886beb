import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'

/** Another site, on loopback. It serves an empty page, and `/bounce?to=URL` sends a post on with its body. */
export async function startOtherSite() {
  const server = createServer((request, response) => {
    const to = new URL(request.url ?? '', 'http://localhost').searchParams.get('to')
    if (to) response.writeHead(307, { Location: to }).end()
    else response.writeHead(200, { 'Content-Type': 'text/html' }).end('<!doctype html><h1>Elsewhere</h1>')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    server.closeAllConnections()
  })
  const { port } = server.address() as AddressInfo
  // To a browser, another port of the app's host is the same site, and shares its cookies and its worker.
  return { sameSite: `http://localhost:${port}`, crossSite: `http://127.0.0.1:${port}` }
}
