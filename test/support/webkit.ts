import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync } from 'node:fs'
import { expect, onTestFinished } from 'vitest'
import { freePort } from '../../bench/free-port'
import type { Client } from './client'
import { onPath } from './programs'

// WebKitGTK, which is Safari's engine, through its WebDriver. It has no headless mode, so it gets a screen of its own.

const [driver, xvfb] = [onPath('WebKitWebDriver'), onPath('Xvfb')]
const browser = (existsSync('/usr/lib') ? readdirSync('/usr/lib') : [])
  .map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`)
  .find(existsSync)

export const hasWebKit = Boolean(driver && xvfb && browser)

const KEYS = { Enter: '\uE007', Escape: '\uE00C', Tab: '\uE004', ArrowDown: '\uE015' }

async function startDriver(): Promise<string> {
  const screen = spawn(xvfb, ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x1000x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  onTestFinished(() => void screen.kill())
  const [display] = await once(screen.stdout, 'data')
  const port = await freePort()
  const env = {
    DISPLAY: `:${`${display}`.trim()}`,
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    NO_AT_BRIDGE: '1',
    TZ: 'UTC',
  }
  const server = spawn(driver, [`--port=${port}`], { env: { ...process.env, ...env }, stdio: 'ignore' })
  onTestFinished(() => void server.kill())
  const url = `http://127.0.0.1:${port}`
  await expect.poll(() => fetch(`${url}/status`).then(({ ok }) => ok, String)).toBe(true)
  return url
}

async function send(url: string, body?: object, method = 'POST') {
  const answer = await fetch(url, { method, body: body && JSON.stringify(body) })
  const { value } = await answer.json()
  if (!answer.ok) throw new Error(`WebDriver: ${value.error} ${value.message}`)
  return value
}

/** As much of a Puppeteer page as the stories use. */
export async function openInWebKit(client: Client, path = '/') {
  const url = await startDriver()
  const alwaysMatch = { 'webkitgtk:browserOptions': { binary: browser, args: ['--automation'] } }
  const { sessionId } = await send(`${url}/session`, { capabilities: { alwaysMatch } })
  const session = (command: string, body: object = {}) => send(`${url}/session/${sessionId}/${command}`, body)
  onTestFinished(() => send(`${url}/session/${sessionId}`, undefined, 'DELETE'))

  const press = (keys: string[]) => {
    const actions = keys.flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })))
    return session('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] })
  }
  const page = {
    goto: (url: string) => session('url', { url }),
    evaluate: (script, ...args) =>
      session('execute/sync', { script: `return (${script})(...arguments)`, args }),
    keyboard: { type: (text: string) => press([...text]), press: (key: string) => press([KEYS[key] ?? key]) },
    mouse: {
      click(x: number, y: number) {
        const move = { type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 }
        const actions = [move, { type: 'pointerDown', button: 0 }, { type: 'pointerUp', button: 0 }]
        return session('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] })
      },
    },
  }
  await session('window/rect', { width: 1280, height: 760 })
  await page.goto(`${client.url}/robots.txt`)
  for (const [name, value] of client.cookies) await session('cookie', { cookie: { name, value } })
  await page.goto(client.url + path)
  return page
}
