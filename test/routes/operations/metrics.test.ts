import { expect, test } from 'vitest'
import { startApp, withToken } from '../../support/app'
import { follow } from '../../support/process'

const METRICS_TOKEN = 'for-the-scraper'
const BEARER = { Authorization: `Bearer ${METRICS_TOKEN}` }

async function startMeasured() {
  const app = await startApp({ METRICS_TOKEN })
  const scrape = async () => (await app.visitor(BEARER).get('/metrics')).text
  async function reading(series: string) {
    const line = (await scrape()).split('\n').find((line) => line.startsWith(`${series} `))
    return Number(line?.slice(series.length))
  }
  return { app, scrape, reading }
}

test('there are no metrics until a token is set', async () => {
  const app = await startApp()
  expect((await app.visitor(BEARER).get('/metrics')).status).toBe(404)
})

test('only the metrics token reads metrics, and it opens nothing else', async () => {
  const { app } = await startMeasured()
  const admin = await app.setUp()
  const guesses = ['', 'for-the-scrape', 'for-the-scraper2', 'FOR-THE-SCRAPER']
  const guessers = guesses.map((guess) => app.visitor({ Authorization: `Bearer ${guess}` }))
  for (const asker of [app.visitor(), admin, await withToken(admin), ...guessers]) {
    const { status, headers } = await asker.get('/metrics')
    expect([status, headers['www-authenticate']]).toEqual([401, 'Bearer'])
  }
  expect((await app.visitor(BEARER).get('/metrics')).status).toBe(200)
  expect((await app.visitor(BEARER).api('GET', '/todos')).status).toBe(401)
})

test('a scraper behind a proxy is answered before any account exists', async () => {
  const { app } = await startMeasured()
  const { status, headers } = await app.visitor({ ...BEARER, 'X-Forwarded-For': '192.0.2.1' }).get('/metrics')
  expect([status, headers['content-type']]).toEqual([200, 'text/plain; version=0.0.4; charset=utf-8'])
})

test('requests are counted and timed by route pattern, never by address', async () => {
  const { app, scrape, reading } = await startMeasured()
  const { id } = await app.me.add('Water the ferns')
  for (const path of [`/todos/${id}`, `/todos/${id}`, '/search?q=ferns', '/ferns']) await app.me.get(path)

  expect(await reading('tickbox_http_requests_total{method="GET",route="/todos/:id",status="200"}')).toBe(2)
  expect(await reading('tickbox_http_requests_total{method="GET",route="unknown",status="404"}')).toBe(1)
  expect(await reading('tickbox_http_request_duration_seconds_count{method="GET",route="/todos/:id"}')).toBe(
    2,
  )
  expect(await scrape()).not.toMatch(new RegExp(`ferns|${id}`))
})

test('open streams and writes are counted', async () => {
  const { app, reading } = await startMeasured()
  const before = await reading('tickbox_write_batch_size_sum')
  await Promise.all(['One', 'Two', 'Three'].map((title) => app.me.add(title)))
  expect(await reading('tickbox_write_batch_size_sum')).toBe(before + 3)

  const [page] = [await follow(app.me, '/events'), await follow(app.me, '/api/events')]
  expect(await reading('tickbox_open_streams')).toBe(2)
  page.close()
  await expect.poll(() => reading('tickbox_open_streams')).toBe(1)
})
