import { describe, expect, test } from 'vitest'
import { PASSWORD, startApp } from '../support/app'
import { open } from '../support/browser'
import { hasFirefox, openInFirefox, textIn } from '../support/firefox'
import { stored, untilKept } from '../support/offline'
import { startOtherSite } from '../support/other-site'
import { startProxy } from '../support/proxy'

const BROWSERS = [
  { name: 'Chromium', isThere: true, openIn: (client) => open(client, '/', { expectedErrors: /./ }) },
  { name: 'Firefox', isThere: hasFirefox, openIn: openInFirefox },
]

/** Runs in a page: posts a form, in one of the ways that a page can. */
function post({ action, fields, way = 'form', enctype = 'application/x-www-form-urlencoded' }) {
  const append = (tag, properties, parent = document.body) =>
    parent.appendChild(Object.assign(document.createElement(tag), properties))
  if (way === 'fetch') {
    const body = new URLSearchParams(fields)
    return void fetch(action, { method: 'POST', mode: 'no-cors', credentials: 'include', body }).catch(
      () => {},
    )
  }
  const form = append('form', { method: 'post', action, enctype })
  for (const [name, value] of Object.entries(fields)) append('input', { name, value }, form)
  if (way === 'no referrer') append('meta', { name: 'referrer', content: 'no-referrer' }, document.head)
  if (way === 'redirect') form.action = `/bounce?to=${encodeURIComponent(action)}`
  if (way === 'frame') {
    const frame = append('iframe', { name: 'frame' })
    form.target = frame.name
    // Its first, empty document is readable. The answer, from another origin, is not.
    frame.addEventListener('load', () => frame.contentDocument ?? append('p', { textContent: 'Answered' }))
  }
  setTimeout(() => form.submit())
}

describe.for(BROWSERS)('in $name', ({ isThere, openIn }) => {
  async function withWorker({ signedIn }) {
    const app = await startApp()
    if (signedIn) await app.setUp()
    await app.me.add('Mine')
    const link = await startProxy(app)
    const page = await openIn(Object.assign(link.client, { cookies: app.me.cookies }))
    await untilKept(page, 'Mine')
    const { url } = link.client
    const posts = () => link.seen.filter((request) => /^POST (?!\/api\/offline)/.test(request)).length

    /** Posts from a page of another site, and waits until the request has left the browser. */
    async function postFrom(site, path, sent) {
      await page.goto(site)
      const before = posts()
      const isLeaving = sent.way !== 'frame' && sent.way !== 'fetch'
      await page.evaluate(post, { action: url + path, ...sent })
      await expect.poll(posts, { message: `${path} by ${sent.way}` }).toBeGreaterThan(before)
      if (isLeaving) await textIn(page, 'body').toContain('another site')
      // Firefox would take the frame's late error page for a failure of the next navigation.
      if (sent.way === 'frame') await textIn(page, 'body').toContain('Answered')
    }
    return { app, link, page, url, postFrom, sites: await startOtherSite() }
  }

  test.runIf(isThere)('another site can neither add a todo nor take the first account', async () => {
    const { app, postFrom, sites } = await withWorker({ signedIn: false })
    for (const way of ['form', 'no referrer', 'redirect', 'frame', 'fetch'])
      await postFrom(sites.sameSite, '/todos', { way, fields: { title: way } })
    await postFrom(sites.crossSite, '/api/todos', { fields: { '{"title":"': '"}' }, enctype: 'text/plain' })
    await postFrom(sites.crossSite, '/setup', { fields: { username: 'stranger', password: PASSWORD } })

    expect(await app.me.titles()).toEqual(['Mine'])
    expect((await app.me.api('GET', '/me')).json.username).toBeNull()
  })

  test.runIf(isThere)(
    'unsent changes outlast another site’s sign-out, and go with the user’s own',
    async () => {
      const { app, link, page, url, postFrom, sites } = await withWorker({ signedIn: true })
      link.fate = () => 'bad-gateway'
      await page.type('#new-todo', 'Unsent')
      await page.keyboard.press('Enter')
      await textIn(page, 'main').toContain('Waiting')

      link.fate = ({ url }) => (url === '/logout' ? 'pass' : 'bad-gateway')
      for (const way of ['form', 'no referrer', 'redirect', 'frame'])
        await postFrom(sites.sameSite, '/logout', { way, fields: { anyway: '1' } })
      link.fate = () => 'bad-gateway'
      await page.goto(`${url}/share?text=Only+offered`)
      await textIn(page, 'main').toContain('Unsent')
      expect(JSON.stringify(await stored(page))).not.toMatch(/Only offered|signingOut/)
      expect((await app.me.api('GET', '/me')).status).toBe(200)

      // These are plain forms, and the last two are on pages that have no script.
      await page.goto(`${url}/settings`)
      await page.click('form[action="/logout"] button')
      await textIn(page, 'h1').toBe('You have unsent changes')
      await page.click('button[name=anyway]')
      await textIn(page, 'h1').toBe('You are offline')
      expect(JSON.stringify(await stored(page))).not.toMatch(/Unsent|Mine/)
    },
  )
})

test('a user whose browser sends no referrer can sign out, and leaves no todos behind', async () => {
  const app = await startApp()
  const me = await app.setUp()
  await me.add('Mine')
  const page = await open(me, '/settings', { expectedErrors: /401/ })
  await untilKept(page, 'Mine')
  await page.evaluate(post, { action: '/logout', fields: {}, way: 'no referrer' })
  await textIn(page, 'h1').toBe('Sign in')
  await expect.poll(async () => JSON.stringify(await stored(page))).not.toContain('Mine')
})
