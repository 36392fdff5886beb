import { spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { request } from 'node:https'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { packagePath } from '@/package-root'
import { freePort } from '../../bench/free-port'
import { PASSWORD, startApp } from '../support/app'
import { newFolder } from '../support/process'
import { onPath } from '../support/programs'

const CADDY = onPath('caddy')
// CI installs Caddy, and so fails rather than skips without it. Only Linux has a second loopback address.
const canRun = (CADDY && process.platform === 'linux') || process.env.CI
if (!canRun) console.warn('SKIPPED: the Caddy example, because it needs Caddy on Linux.')

/** Keeps Caddy to loopback and its own folder, with a certificate that it signs itself. */
const ISOLATED = `{
  admin off
  default_bind 127.0.0.1
  auto_https disable_redirects
  local_certs
  skip_install_trust
}
`

/** Runs the Caddyfile in the deployment manual, with only its name and ports changed. */
async function startCaddy(port: number, appPort: number) {
  const home = newFolder()
  const site = (
    /```caddyfile\n(.*?)```/s.exec(readFileSync(packagePath('docs/deploy.md'), 'utf8'))?.[1] ?? ''
  )
    .replace('todo.example.com {', `localhost:${port} {\n  tls internal`)
    .replace('127.0.0.1:3000', `127.0.0.1:${appPort}`)
  writeFileSync(join(home, 'Caddyfile'), ISOLATED + site)
  const env = { HOME: home, XDG_DATA_HOME: home, XDG_CONFIG_HOME: home }
  const caddy = spawn(CADDY ?? 'caddy', ['run'], { cwd: home, env, stdio: 'ignore' })
  onTestFinished(async () => {
    if (caddy.kill('SIGKILL')) await once(caddy, 'exit')
  })
  return () => readFileSync(join(home, 'caddy/pki/authorities/local/root.crt'))
}

test.runIf(canRun)(
  'behind Caddy, forms, live updates, files and CalDAV work, and visitors are told apart',
  async () => {
    const port = await freePort()
    const url = `https://localhost:${port}`
    const app = await startApp()
    await app.setUp('ana')
    await app.stop()
    const proxied = await startApp({ DATABASE_URL: app.databaseUrl, PUBLIC_URL: url, TRUST_PROXY: 'true' })
    const authority = await startCaddy(port, proxied.port)

    let cookie = ''
    async function open(method: string, path: string, { headers = {}, body = '', ...options } = {}) {
      const all = { Cookie: cookie, Origin: url, ...headers }
      const sent = request(url + path, { method, headers: all, ca: authority(), family: 4, ...options })
      return (await once(sent.on('error', () => {}).end(body), 'response'))[0]
    }
    async function send(...given: Parameters<typeof open>) {
      const answer = await open(...given)
      const bytes = Buffer.concat(await answer.toArray())
      return { status: answer.statusCode, headers: answer.headers, bytes, text: bytes.toString() }
    }
    const post = (path: string, form: object, { headers = {}, ...options } = {}) =>
      send('POST', path, {
        headers: { 'Content-Type': 'application/x-www-form-urlencoded', ...headers },
        body: `${new URLSearchParams(form)}`,
        ...options,
      })
    await expect.poll(async () => (await send('GET', '/health')).status, { timeout: 40_000 }).toBe(200)

    const login = { username: 'ana', password: PASSWORD }
    const [session] = (await post('/login', login)).headers['set-cookie']
    expect(session).toMatch(/^tickbox_session=.*Secure/)
    cookie = session.split(';')[0]

    const heard = { stream: [], socket: [] }
    const stream = await open('GET', '/api/events', { headers: { 'Accept-Encoding': 'gzip' } })
    stream.on('error', () => {}).on('data', (chunk) => heard.stream.push(chunk))
    const socket = new WebSocket(`wss://localhost:${port}/api/ws`, {
      headers: { cookie },
      ca: authority(),
      family: 4,
    })
    socket.on('error', () => {}).on('message', (data) => heard.socket.push(data))
    await once(socket, 'open')
    expect((await post('/todos', { title: 'Through the proxy' })).status).toBe(303)
    await expect.poll(() => heard.stream.join('')).toContain('Through the proxy')
    await expect.poll(() => heard.socket.join('')).toContain(`"url":"${url}/api/todos/`)
    socket.terminate()
    stream.destroy()

    const [todo] = JSON.parse((await send('GET', '/api/todos')).text)
    const body = randomBytes(2_000_000)
    const file = JSON.parse(
      (await send('POST', `/api/todos/${todo.id}/attachments?filename=a.bin`, { body })).text,
    )
    expect((await send('GET', `/api/attachments/${file.id}`)).bytes.equals(body)).toBe(true)

    const { text } = await post('/settings/tokens', { name: 'Calendar', access: 'write' })
    const auth = `ana:${/id="secret-value"[^>]* value="([^"]+)"/.exec(text)?.[1]}`
    expect((await send('GET', '/.well-known/caldav')).headers.location).toBe('/dav/')
    expect((await send('PROPFIND', '/dav/', { auth, headers: { Depth: '0' } })).status).toBe(207)

    cookie = ''
    const fromNextDoor = (form: object, claimed: string) =>
      post('/login', form, { localAddress: '127.0.0.2', headers: { 'X-Forwarded-For': claimed } })
    for (let count = 0; count < 10; count++)
      await fromNextDoor({ ...login, password: 'a mistake' }, `192.0.2.${count}`)
    expect((await fromNextDoor(login, '192.0.2.99')).status).toBe(429)
    expect((await post('/login', login)).status).toBe(303)
  },
)
