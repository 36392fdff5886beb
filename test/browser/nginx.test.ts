import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { packagePath } from '@/package-root'
import { freePort } from '../../bench/free-port'
import { PASSWORD, startApp } from '../support/app'
import { add, addField, BOTH_WAYS, HOME_HOST, open, textOf, titles } from '../support/browser'
import { Client } from '../support/client'
import { newFolder, startProcess } from '../support/process'

const NGINX = '/usr/sbin/nginx'

/** Runs the configuration in the deployment manual, with only its ports and files changed. */
async function startNginx(port: number, appPort: number) {
  const folder = newFolder()
  chmodSync(folder, 0o755)
  const certificate =
    '-x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout privkey.pem -out fullchain.pem'
  execFileSync('openssl', ['req', ...certificate.split(' '), '-subj', `/CN=${HOME_HOST}`], {
    cwd: folder,
    stdio: 'ignore',
  })
  const site = (/```nginx\n(.*?)```/s.exec(readFileSync(packagePath('docs/deploy.md'), 'utf8'))?.[1] ?? '')
    .replace('listen 443', `listen 127.0.0.1:${port}`)
    .replace('127.0.0.1:3000', `127.0.0.1:${appPort}`)
    .replaceAll('/etc/ssl/tickbox', folder)
  const scratch = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${kind};`,
  )
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid nginx.pid; events {} http { access_log off; ${scratch.join(' ')}\n${site} }`,
  )

  const nginx = spawn(NGINX, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' })
  onTestFinished(async () => {
    if (nginx.kill()) await once(nginx, 'exit')
  })
  await expect.poll(() => existsSync(join(folder, 'nginx.pid'))).toBe(true)
}

// CI installs nginx, and so fails rather than skips without it.
test.runIf(existsSync(NGINX) || process.env.CI)(
  'behind nginx with TLS, an admin sets up from the printed link, and changes are live',
  async () => {
    const port = await freePort()
    const url = `https://${HOME_HOST}:${port}`
    const server = await startProcess({ PUBLIC_URL: url, TRUST_PROXY: 'true' })
    await startNginx(port, server.port)
    await expect.poll(() => server.output.stdout).toContain('/setup?token=')

    const options = { ignoreHTTPSErrors: true, serviceWorkers: 'block' } as const
    const laptop = await open(new Client(url), /https:\S+setup\S+/.exec(server.output.stdout)?.[0], options)
    const phone = await open(new Client(url), '/health', options)
    for (const page of [laptop, phone]) {
      if (page === phone) await page.goto('/')
      await page.getByLabel('Username').fill('ana')
      await page.getByLabel('Password').fill(PASSWORD)
      await page.keyboard.press('Enter')
      await textOf(page, 'h1').toBe('Inbox')
    }
    expect(await phone.context().cookies()).toMatchObject([{ secure: true, httpOnly: true, sameSite: 'Lax' }])

    const events = await phone.evaluateHandle(async () => {
      const heard: string[] = []
      const socket = new WebSocket(`wss://${location.host}/api/ws`)
      socket.onmessage = ({ data }) => heard.push(data)
      await new Promise((resolve) => socket.addEventListener('open', resolve))
      return heard
    })
    await add(laptop, 'Through the proxy')
    await titles(phone).toEqual(['Through the proxy'])
    await expect.poll(async () => (await events.jsonValue()).join()).toContain(`"url":"${url}/api/todos/`)
  },
)

test.runIf(existsSync(NGINX) || process.env.CI).for(BOTH_WAYS)(
  'behind nginx with JavaScript $way, a long text shared while signed out is there after signing in',
  async ({ javaScriptEnabled }) => {
    const port = await freePort()
    const app = await startApp()
    const ana = await app.setUp('ana')
    await startNginx(port, app.port)

    const text = '読みたい記事'.repeat(160)
    const options = { ignoreHTTPSErrors: true, serviceWorkers: 'block', expectedErrors: /40\d|422/ } as const
    const visitor = new Client(`https://${HOME_HOST}:${port}`)
    const page = await open(visitor, `/share?text=${text}`, { ...options, javaScriptEnabled })
    for (const password of ['a mistake', PASSWORD]) {
      await page.getByLabel('Username').fill('ana')
      await page.getByLabel('Password').fill(password)
      await page.getByRole('button', { name: 'Sign in' }).click()
    }
    expect(await addField(page).inputValue()).toBe(text)
    await addField(page).press('Enter')
    await expect.poll(() => ana.titles()).toEqual([text])
    await titles(page).toEqual([text])
    expect(await addField(page).inputValue()).toBe('')
  },
)
