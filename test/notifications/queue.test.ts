import { expect, test } from 'vitest'
import { LEASE_MS } from '@/notifications/delivery/claim'
import { NOW, startApp } from '../support/app'
import type { Client } from '../support/client'
import { onPostgres } from '../support/database'
import { startProcess } from '../support/process'
import { startReceiver } from '../support/receiver'

type Receiver = Awaited<ReturnType<typeof startReceiver>>

const PATIENCE = { timeout: 20_000 }
const after = (seconds: number) => new Date(Date.parse(NOW) + seconds * 1000).toISOString()
const titlesAt = ({ received }: Receiver) => received.map(({ json }) => json.data.todo.title)
const idsAt = ({ received }: Receiver) => new Set(received.map(({ headers }) => headers['webhook-id']))
const addHook = (me: Client, { url }: Receiver) =>
  me.created('/channels', { kind: 'webhook', url, events: ['todo.created'] })

async function start() {
  const receiver = await startReceiver()
  const app = await startApp({ OUTBOUND_ALLOW: receiver.host })
  const { id } = await addHook(app.me, receiver)
  async function countAt(seconds: number) {
    app.setClock(after(seconds))
    await app.notify()
    return receiver.received.length
  }
  return { app, me: app.me, receiver, id, countAt }
}

test('a failed delivery is tried again under one id, ever later, and given up in the end', async () => {
  const { me, receiver, id, countAt } = await start()
  receiver.answerWith(500)
  await me.add('Bins')
  expect([await countAt(0), await countAt(4), await countAt(5), await countAt(30)]).toEqual([1, 1, 2, 2])
  for (let day = 1; day <= 10; day++) await countAt(day * 86_400)
  expect(receiver.received).toHaveLength(10)
  expect(idsAt(receiver).size).toBe(1)
  expect((await me.api('GET', `/channels/${id}`)).json.lastResult).toContain('given up')
})

test('a server that asks for a wait gets nothing until then, and then everything in order', async () => {
  const { me, receiver, countAt } = await start()
  receiver.answerWith(429, { 'Retry-After': '90' })
  await me.add('First')
  expect(await countAt(0)).toBe(1)
  receiver.answerWith(200)
  await me.add('Second')
  await me.add('Third')
  expect([await countAt(89), await countAt(90), await countAt(9000)]).toEqual([1, 4, 4])
  expect(titlesAt(receiver).filter((title) => title !== 'First')).toEqual(['Second', 'Third'])
})

test('a silent endpoint holds up neither another channel nor a stop, and loses nothing', async () => {
  const [silent, quick] = [await startReceiver(), await startReceiver()]
  const app = await startApp({ OUTBOUND_ALLOW: `${silent.host},${quick.host}` })
  silent.handleWith(() => {})
  await addHook(app.me, silent)
  await addHook(app.me, quick)
  for (const title of ['a', 'b', 'c']) await app.me.add(title)
  await expect.poll(() => titlesAt(quick), PATIENCE).toEqual(['a', 'b', 'c'])
  await expect.poll(() => titlesAt(silent), PATIENCE).toEqual(['a'])

  await app.stop()
  silent.answerWith(200)
  app.setClock(after(5))
  await app.start()
  await app.notify()
  expect(titlesAt(silent).sort()).toEqual(['a', 'a', 'b', 'c'])
})

test('a delivery that a kill cut short is made again under its id, once its lease is over', async () => {
  const receiver = await startReceiver()
  receiver.handleWith(() => {})
  const killed = await startProcess({ OUTBOUND_ALLOW: receiver.host })
  await addHook(killed.me, receiver)
  await killed.me.add('Bins')
  await expect.poll(() => titlesAt(receiver), PATIENCE).toEqual(['Bins'])
  await killed.stop('SIGKILL')

  receiver.answerWith(200)
  const app = await startApp({ OUTBOUND_ALLOW: receiver.host, DATABASE_URL: killed.databaseUrl })
  const sentAt = Number(receiver.received[0].headers['webhook-timestamp']) * 1000
  app.setClock(new Date(sentAt + 1000).toISOString())
  await app.notify()
  expect(titlesAt(receiver)).toEqual(['Bins'])
  app.setClock(new Date(sentAt + 1000 + LEASE_MS).toISOString())
  await app.notify()
  expect(titlesAt(receiver)).toEqual(['Bins', 'Bins'])
  expect(idsAt(receiver).size).toBe(1)
})

test.runIf(onPostgres)('two servers on one database send each reminder once', async () => {
  const receiver = await startReceiver()
  const first = await startApp({ OUTBOUND_ALLOW: receiver.host })
  const second = await startApp({ OUTBOUND_ALLOW: receiver.host, DATABASE_URL: first.databaseUrl })
  const both = () => Promise.all([first.notify(), second.notify()])
  for (let hook = 0; hook < 10; hook++) {
    await first.me.created('/channels', {
      kind: 'webhook',
      url: `${receiver.url}/${hook}`,
      events: ['reminder'],
    })
  }
  for (let todo = 0; todo < 30; todo++) {
    await second.me.add({ title: `${todo}`, dueDate: '2026-12-16', dueTime: '10:05' })
  }
  await both()
  for (const seconds of [300, 3000]) {
    for (const app of [first, second]) app.setClock(after(seconds))
    await both()
  }
  expect(receiver.received).toHaveLength(300)
  expect(new Set(receiver.received.map(({ path, json }) => `${path} ${json.data.todo.id}`)).size).toBe(300)
})
