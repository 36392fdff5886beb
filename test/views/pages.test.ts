import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { ROUTES } from '../routes/guards/walk'
import { formatted, mainOf, steady, withoutMain } from '../support/snapshot'
import { tour } from '../support/tour'

/** Addresses outside the API that answer with something other than HTML, or only redirect. */
const NOT_PAGES = [
  ...['/assets/*path', '/sw.js', '/manifest.webmanifest', '/settings/export'],
  ...['/health', '/metrics', '/todos', '/feeds/:token', '/login/oidc', '/login/oidc/callback'],
]

const snapshotsIn = (folder: string) =>
  readdirSync(new URL(`__snapshots__/${folder}`, import.meta.url)).map((file) => file.replace('.html', ''))

test('every page and every kind of answer to htmx is as its snapshot has it', async () => {
  const { pages, answers, visited } = await tour()
  const matches = (html: string, name: string) =>
    expect.soft(formatted(steady(html))).toMatchFileSnapshot(`__snapshots__/${name}.html`)

  await matches(withoutMain(pages.list.text), 'layout')
  await matches(withoutMain(pages.login.text), 'layout-plain')
  for (const [name, { text }] of Object.entries(pages)) await matches(mainOf(text), `pages/${name}`)
  for (const [name, { text }] of Object.entries(answers)) await matches(text, `htmx/${name}`)

  const texts = [
    ...Object.values(pages).map(({ text }) => mainOf(text)),
    ...Object.values(answers).map(({ text }) => text),
  ]
  expect(texts).not.toContain('')
  const unvisited = ROUTES.filter(({ method, path }) => method === 'GET' && !path.startsWith('/api/'))
    .map(({ path }) => path)
    .filter((path) => !NOT_PAGES.includes(path) && !visited.has(`GET ${path}`))
  expect(unvisited, 'A new page needs a visit in test/support/tour.ts').toEqual([])
  expect(snapshotsIn('pages').filter((name) => !(name in pages))).toEqual([])
  expect(snapshotsIn('htmx').filter((name) => !(name in answers))).toEqual([])
})
