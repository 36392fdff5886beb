import { createHmac } from 'node:crypto'
import { expect, test } from 'vitest'
import { LIMITS } from '@/model/limits'
import { startApp } from '../support/app'
import { startReceiver } from '../support/receiver'

async function start(variables = {}) {
  const receiver = await startReceiver()
  const app = await startApp({ OUTBOUND_ALLOW: receiver.host, ...variables })
  const hook = { kind: 'webhook', url: `${receiver.url}/hook`, events: ['todo.created'] }
  return { app, me: app.me, receiver, hook, topic: { kind: 'ntfy', url: `${receiver.url}/ntfy/chores` } }
}

test('a webhook gets a signed todo, and its secret is shown once', async () => {
  const { app, me, receiver, hook } = await start()
  const { id, secret } = await me.created('/channels', hook)
  const todo = await me.add('Купить хлеб')
  await me.api('POST', `/todos/${(await me.add('Other')).id}/complete`)
  await app.notify()

  expect(receiver.received.map(({ json }) => json.type)).toEqual(['todo.created', 'todo.created'])
  const [{ headers, body, json }] = receiver.received
  expect(json).toEqual({ type: 'todo.created', timestamp: todo.createdAt, data: { todo } })
  const signature = createHmac('sha256', Buffer.from(secret.replace('whsec_', ''), 'base64'))
    .update(`${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`)
    .digest('base64')
  expect(headers['webhook-signature']).toBe(`v1,${signature}`)
  for (const path of ['/channels', `/channels/${id}`, '/export']) {
    expect((await me.api('GET', path)).text).not.toContain(secret)
  }
})

test('a test waits for its result, and shows neither the token nor the answer’s body', async () => {
  const { app, me, receiver, topic } = await start({ METRICS_TOKEN: 'metrics' })
  const { id } = await me.created('/channels', { ...topic, token: 'tk_hushed' })
  const sendTest = async () => (await me.api('POST', `/channels/${id}/test`)).json
  expect(await sendTest()).toEqual({ delivered: true, result: 'Delivered.' })
  expect(receiver.received).toMatchObject([
    { path: '/ntfy/', headers: { authorization: 'Bearer tk_hushed' }, json: { topic: 'chores' } },
  ])

  receiver.answerWith(403)
  const result = 'The server refused access (403). Check the address and any token.'
  expect(await sendTest()).toEqual({ delivered: false, result })
  const listed = await me.api('GET', '/channels')
  expect(listed.json).toMatchObject([{ id, lastResult: result }])
  expect(listed.text + app.logs).not.toMatch(/tk_hushed|words of the receiver/)
  expect(app.logs.join()).not.toContain('chores')
  const metrics = await me.with({ Authorization: 'Bearer metrics' }).get('/metrics')
  expect(metrics.text).toContain('tickbox_deliveries_total{kind="ntfy",outcome="failed"} 1')
})

test('a channel that could never work is refused, with the field at fault', async () => {
  const { me, receiver, hook, topic } = await start()
  const other = await startReceiver()
  for (const [body, words] of [
    [{ ...hook, url: other.url }, 'OUTBOUND_ALLOW'],
    [{ ...hook, url: `http://localhost:${other.port}` }, 'OUTBOUND_ALLOW'],
    [{ ...hook, url: 'ftp://nas/hook' }, 'https://'],
    [{ ...hook, events: [] }, 'events'],
    [{ ...hook, events: ['todo.eaten'] }, 'todo.created'],
    [{ ...topic, url: receiver.url }, 'topic'],
    [{ ...topic, token: 'two\nlines' }, 'token'],
    [{ kind: 'pigeon' }, 'kind'],
  ] as const) {
    expect(await me.api('POST', '/channels', body)).toMatchObject({
      status: 400,
      text: expect.stringContaining(words),
    })
  }
  expect((await me.api('GET', '/channels')).json).toEqual([])
})

test('a user has only so many channels and tests, and one channel for a topic', async () => {
  const { app, me, hook, topic } = await start()
  const { id } = await me.created('/channels', topic)
  expect((await me.created('/channels', topic)).id).toBe(id)
  for (let count = 1; count < LIMITS.channels; count++) await me.created('/channels', hook)
  expect((await me.api('POST', '/channels', hook)).status).toBe(409)

  const sendTest = async () => (await me.api('POST', `/channels/${id}/test`)).status
  for (let count = 0; count < LIMITS.testsInAMinute; count++) expect(await sendTest()).toBe(200)
  expect(await sendTest()).toBe(429)
  app.setClock('2026-12-16T10:01:00Z')
  expect(await sendTest()).toBe(200)
  expect((await me.api('DELETE', `/channels/${id}`)).status).toBe(204)
  expect(await sendTest()).toBe(404)
})

test('a user is told of a channel that is gone, and can switch it on again', async () => {
  const { app, me, receiver, hook } = await start()
  const { id } = await me.created('/channels', hook)
  receiver.answerWith(410)
  await me.add('First')
  await me.add('Second')
  await app.notify()
  expect((await me.api('GET', `/channels/${id}`)).json.state).toBe('off')
  expect((await me.get('/')).text).toContain('id="channel-warning"')

  await me.add('While off')
  receiver.answerWith(200)
  app.setClock('2026-12-16T10:01:00Z')
  expect((await me.api('PATCH', `/channels/${id}`, { state: 'on' })).json.state).toBe('on')
  expect((await me.get('/')).text).not.toContain('id="channel-warning"')
  await me.add('Afterwards')
  await app.notify()
  expect(receiver.received.map(({ json }) => json.data.todo.title)).toEqual(['First', 'Afterwards'])
})

test('ntfy’s buttons snooze and complete their todo for a day, and do nothing else', async () => {
  const { app, me, receiver, topic } = await start()
  await app.setUp()
  const { id: channelId } = await me.created('/channels', topic)
  const todo = await me.add({ title: 'Bins', dueDate: '2026-12-16', dueTime: '10:05' })
  const other = await me.add('Other')
  await app.notify()
  app.setClock('2026-12-16T10:05:00Z')
  await app.notify()
  const { click, actions } = receiver.received[0].json
  expect(click).toBe(`${app.url}/todos/${todo.id}`)
  const [complete, snooze] = actions.slice(0, 2).map(({ url }) => new URL(url).pathname)
  const press = async (path: string) => (await app.visitor().send('POST', path)).status

  expect((await app.visitor().get(complete)).status).toBe(405)
  expect(await press(complete.replace(todo.id, other.id))).toBe(404)
  expect(await press(snooze.replace('snooze', 'complete'))).toBe(404)
  expect(await press(snooze)).toBe(204)
  app.setClock('2026-12-16T12:00:00Z')
  await app.notify()
  expect(receiver.received).toHaveLength(2)
  expect(await press(complete)).toBe(204)
  expect(await me.titles('filter=active')).toEqual(['Other'])

  app.setClock('2026-12-17T10:05:00Z')
  expect(await press(complete)).toBe(404)
  const later = new URL(receiver.received[1].json.actions[0].url).pathname
  expect(await press(later)).toBe(204)
  await me.api('DELETE', `/channels/${channelId}`)
  expect(await press(later)).toBe(404)
})
