import { readFileSync } from 'node:fs'
import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import { expect, onTestFinished, test, vi } from 'vitest'
import { TIMEOUT_MS } from '@/http/middleware/timeout'
import { packagePath } from '@/package-root'
import { startApp } from '../../support/app'
import { elements, paneOf, rowsOf, textOf } from '../../support/html'
import { UNKNOWN_ID } from '../../support/todos'

test('a wrong address, method or size gets a proper page', async () => {
  const { me } = await startApp()
  const title = 'x'.repeat(1024 * 1024)
  const wrongMethod = await me.get(`/todos/${UNKNOWN_ID}/complete`)
  const answers = [
    [404, await me.get('/nowhere')],
    [404, await me.get('/todos/7')],
    [404, await me.get(`/todos/${UNKNOWN_ID}`)],
    [404, await me.get(`/lists/${UNKNOWN_ID}`)],
    [405, wrongMethod],
    [413, await me.post('/todos', { title })],
  ]
  for (const [status, answer] of answers) {
    expect(answer.status).toBe(status)
    expect(answer.text).toMatch(/^<!doctype html>.*<h1/s)
  }
  expect(wrongMethod.headers.allow).toBe('POST')
})

test('a route added by hand is served beside those from files', async () => {
  const { me } = await startApp()
  expect((await me.get('/robots.txt')).text).toContain('Disallow: /')
})

test('a body that does not say its size is held to the limit too', async () => {
  const { url } = await startApp()
  const body = new Blob([JSON.stringify({ title: 'x'.repeat(1024 * 1024) })]).stream()
  const answer = await fetch(`${url}/api/todos`, { method: 'POST', body, duplex: 'half' })
  expect([answer.status, await answer.json()]).toEqual([413, { error: expect.stringContaining('1 MB') }])
})

test('a failure shows no internals, keeps what was typed, and is logged', async () => {
  const app = await startApp()
  vi.spyOn(app.db, 'write').mockRejectedValue(new Error('the flux table is missing'))
  const page = await app.me.post('/todos', { title: 'Prune the pear' })
  const part = await app.me.htmx().post('/todos', { title: 'Prune the pear' })
  const json = await app.me.api('POST', '/todos', { title: 'Prune the pear' })
  for (const { status, text } of [page, part, json]) {
    expect([status, text]).toEqual([500, expect.stringContaining('Something went wrong')])
    expect(text).not.toMatch(/flux|\.ts:\d/)
  }
  expect(textOf(page)).toContain('Prune the pear')
  expect(part.headers['hx-reswap']).toBe('none')
  expect(app.logs.join()).toContain('request failed')
  expect(app.logs.join()).not.toContain('pear')
})

test('a request that hangs is answered with 503', async () => {
  const app = await startApp()
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  vi.spyOn(app.db, 'write').mockImplementation(() => {
    vi.advanceTimersByTime(TIMEOUT_MS)
    return new Promise(() => {})
  })
  const { status, json, headers } = await app.me.api('POST', '/todos', { title: 'Rake' })
  expect([status, json.error, headers['retry-after']]).toEqual([
    503,
    expect.stringContaining('too long'),
    '5',
  ])
})

test('what users write stays text on every page', async () => {
  const { me } = await startApp()
  const text = `"'><xss>&amp;</textarea>`
  const list = await me.addList(text)
  const todo = await me.add({
    title: text,
    notes: text,
    tags: [text],
    listId: list.id,
    dueDate: '2026-12-16',
  })
  const encoded = encodeURIComponent(text)
  const views = [`/lists/${list.id}`, '/today', `/tags/${encoded}`, `/search?q=${encoded}`]
  for (const path of views) expect(rowsOf(await me.get(path))).toEqual([text])
  expect(rowsOf(paneOf(await me.get(`/todos/${todo.id}`)))).toEqual([text])

  const others = [
    `/todos/${todo.id}`,
    '/lists',
    `/lists/${list.id}/rename`,
    `/todos/${todo.id}/rename`,
    `/todos/${todo.id}/options`,
  ]
  for (const path of [...views, ...others, `/todos/preview?title=a+%23${encoded}&keep=${encoded}`]) {
    const page = await me.get(path)
    expect([path, page.status, page.text.includes('<xss')]).toEqual([path, 200, false])
  }
  expect((await me.htmx().post(`/todos/${todo.id}/delete`)).text).not.toContain('<xss')
  expect((await me.get('/trash')).text).not.toContain('<xss')
})

test('web addresses in notes become links, and scripts do not', async () => {
  const { me } = await startApp()
  const notes =
    'javascript:alert(1)\ndata:text/html,hi (see https://example.org/a_(b)), or http://example.org.'
  const { id } = await me.add({ title: 'Read', notes })
  const links = elements(await me.get(`/todos/${id}`), 'a').map(({ href }) => href)
  expect(links.filter((href) => !/^[/#]/.test(href))).toEqual([
    'https://example.org/a_(b)',
    'http://example.org',
  ])
  const panel = await me.get(`/todos/${id}/options?from=javascript:alert(1)`)
  expect(elements(panel, 'a').filter(({ href }) => !/^[/#]/.test(href))).toEqual([])
})

test('pages are compressed for those who accept it', async () => {
  const { me } = await startApp()
  const plain = await me.with({ 'Accept-Encoding': 'gzip;q=0' }).get('/')
  const packed = await me.with({ 'Accept-Encoding': 'br, gzip' }).get('/')
  expect([plain.headers['content-encoding'], packed.headers['content-encoding']]).toEqual([undefined, 'gzip'])
  expect(gunzipSync(packed.bytes).toString()).toBe(plain.text)
  expect(packed.headers.vary).toContain('Accept-Encoding')
})

test('assets have hashed names, are precompressed, are cached for good, and are small', async () => {
  const { me } = await startApp()
  const page = await me.get('/')
  const script = elements(page, 'script').find(({ src }) => src)?.src
  const style = elements(page, 'link').find(({ rel }) => rel === 'stylesheet')?.href
  for (const [path, most] of [
    [script, 30_000],
    [style, 18_000],
  ]) {
    expect(path).toMatch(/^\/assets\/[\w-]+-[\da-f]{8,}\.(js|css)$/)
    const plain = await me.get(path)
    const brotli = await me.with({ 'Accept-Encoding': 'gzip, br' }).get(path)
    const gzip = await me.with({ 'Accept-Encoding': 'gzip' }).get(path)
    expect(brotliDecompressSync(brotli.bytes).toString()).toBe(plain.text)
    expect(gunzipSync(gzip.bytes).toString()).toBe(plain.text)
    expect(Math.max(brotli.bytes.length, gzip.bytes.length)).toBeLessThanOrEqual(most)
    expect(brotli.headers).toMatchObject({
      'cache-control': 'public, max-age=31536000, immutable',
      vary: 'Accept-Encoding',
    })
  }
  for (const path of ['index.json', '..%2F..%2Fpackage.json', 'page-0000000000.js'])
    expect((await me.get(`/assets/${path}`)).status).toBe(404)
})

test('what loads on first use is small, and the script needs no other file to start', async () => {
  const { me } = await startApp()
  const { names, chunks, catalogues } = JSON.parse(
    readFileSync(packagePath('public/assets/index.json'), 'utf8'),
  )
  const script = (await me.get(`/assets/${names['page.js']}`)).text
  expect(script).not.toMatch(/\b(from|import)\s*["'`]\.\//)

  const sizeOf = async (file) => {
    const { status, bytes } = await me.with({ 'Accept-Encoding': 'gzip' }).get(`/assets/${file}`)
    expect(status).toBe(200)
    return bytes.length
  }
  const sizes = await Promise.all(chunks.map(sizeOf))
  expect(Math.max(...sizes)).toBeLessThanOrEqual(3000)
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(15_000)
  for (const file of Object.values(catalogues)) {
    expect(await sizeOf(file)).toBeLessThanOrEqual(9000)
    const { phrasebooks } = JSON.parse((await me.get(`/assets/${file}`)).text)
    expect(await sizeOf(phrasebooks)).toBeLessThanOrEqual(9000)
  }
})

test('the service worker is small, and is asked for afresh so that a release replaces it', async () => {
  const { me } = await startApp()
  const { bytes, headers } = await me.with({ 'Accept-Encoding': 'gzip' }).get('/sw.js')
  expect(headers).toMatchObject({ 'content-encoding': 'gzip', 'cache-control': 'no-cache' })
  expect(bytes.length).toBeLessThanOrEqual(60_000)
})
