import { expect, test } from 'vitest'
import { pushMessage } from '@/notifications/push/message'
import { isPushService } from '@/notifications/push/services'
import { contactAt } from '@/notifications/push/vapid'
import { PASSWORD, startApp } from '../../support/app'
import { startPushService } from '../../support/push-service'

async function withDevice() {
  const service = await startPushService()
  const app = await startApp({ OUTBOUND_ALLOW: service.host })
  const ana = await app.setUp('ana')
  const subscription = service.subscribe()
  const { id } = await ana.created('/channels', { kind: 'push', subscription })
  const sendTest = () => ana.api('POST', `/channels/${id}/test`)
  return { service, app, ana, subscription, id, sendTest }
}

const channelsOf = async (user) => (await user.api('GET', '/channels')).json

test('a reminder reaches a device encrypted and signed, with Complete and Snooze', async () => {
  const { service, app, ana } = await withDevice()
  const todo = await ana.add({ title: 'Позвонить 🦷', dueDate: '2026-12-16', dueTime: '10:30' })
  await app.notify()
  app.setClock('2026-12-16T10:30:00Z')
  await app.notify()

  expect(service.received).toHaveLength(1)
  const [{ headers, message, vapid }] = service.received
  expect(headers).toMatchObject({ ttl: '43200', urgency: 'high', 'content-encoding': 'aes128gcm' })
  expect(headers.topic).toBeUndefined()
  expect(vapid.exp - Date.now() / 1000).toBeLessThan(86_400)
  expect(message).toMatchObject({
    web_push: 8030,
    notification: { title: 'Позвонить 🦷', navigate: `${app.url}/todos/${todo.id}` },
  })
  const [complete, snooze] = message.notification.actions
  expect([complete.title, snooze.title]).toEqual(['Complete', 'Snooze'])
  expect((await ana.htmx().send('POST', snooze.action)).status).toBeLessThan(300)
  await ana.htmx().send('POST', complete.action)
  expect((await ana.api('GET', `/todos/${todo.id}`)).json.completed).toBe(true)
})

test('the key outlasts a restart, one token serves many messages, and no secret is shown or logged', async () => {
  const { service, app, ana, subscription, sendTest } = await withDevice()
  const { publicKey } = (await ana.api('POST', '/push/key')).json
  await sendTest()
  await app.stop()
  await app.start()
  await sendTest()
  const [first, second] = service.received.map(({ vapid }) => vapid)
  expect(second).toMatchObject({ publicKey, token: first.token })

  const shown = JSON.stringify([await channelsOf(ana), app.logs, (await ana.get('/api/export')).text])
  expect(shown).not.toContain(subscription.keys.auth)
  expect(shown).not.toContain(subscription.endpoint)
})

test.for([
  [404, 'off'],
  [410, 'off'],
  [403, 'on'],
  [429, 'on'],
  [503, 'on'],
])('after a %i from the push service, the channel is %s', async ([status, state]) => {
  const { service, ana, sendTest } = await withDevice()
  service.answers.push({ status })
  expect((await sendTest()).json.delivered).toBe(false)
  expect(await channelsOf(ana)).toMatchObject([{ state }])
})

test('a message that the service finds too large is sent again', async () => {
  const { service, sendTest } = await withDevice()
  service.answers.push({ status: 413 })
  expect((await sendTest()).json.delivered).toBe(true)
  expect(service.received).toHaveLength(2)
})

test.for(['a', '😀', '"', '\u0001'])('a long message of %j is shortened to fit', (character) => {
  const delivery = { id: 'one', origin: 'https://todo.example.com', channel: { userId: 'ana' } }
  const content = { title: character.repeat(2000), body: character.repeat(5000), path: '/', todoId: 'bins' }
  const json = pushMessage(delivery, content, 3993)
  expect(Buffer.byteLength(json)).toBeLessThanOrEqual(3993)
  expect(Buffer.byteLength(json)).toBeGreaterThan(3000)
  const { title, body } = JSON.parse(json).notification
  expect((title + body).isWellFormed()).toBe(true)
})

test('a device is one channel, which belongs to whoever turned it on last', async () => {
  const { app, ana, subscription, id } = await withDevice()
  await ana.api('POST', '/channels', { kind: 'push', subscription })
  expect(await channelsOf(ana)).toMatchObject([{ id }])
  const ben = await app.addUser('ben')
  const renewal = { replaces: subscription.endpoint, subscription }
  expect((await ben.api('POST', '/push/renew', renewal)).status).toBe(404)
  await ben.created('/channels', { kind: 'push', subscription })
  expect(await channelsOf(ana)).toEqual([])
  expect(await channelsOf(ben)).toHaveLength(1)
})

test('a changed subscription takes over its channel, but brings back none that was removed', async () => {
  const { service, ana, subscription, id, sendTest } = await withDevice()
  service.answers.push({ status: 410 })
  await sendTest()
  const renewal = { replaces: subscription.endpoint, subscription: service.subscribe() }
  expect((await ana.api('POST', '/push/renew', renewal)).status).toBe(204)
  expect((await ana.api('POST', '/push/renew', renewal)).status).toBe(204)
  expect(await channelsOf(ana)).toMatchObject([{ id, state: 'on' }])
  await sendTest()
  expect(service.received.at(-1).endpoint).toBe(renewal.subscription.endpoint)

  await ana.api('DELETE', `/channels/${id}`)
  expect((await ana.api('POST', '/push/renew', renewal)).status).toBe(404)
})

test.for(['signing out', 'revoking its sign-in'])('%s ends a device’s notifications', async (way) => {
  const { app, ana } = await withDevice()
  const laptop = app.visitor()
  await laptop.post('/login', { username: 'ana', password: PASSWORD })
  expect(await channelsOf(laptop)).toHaveLength(1)
  if (way === 'signing out') await ana.post('/logout')
  else
    await laptop.post(/\/settings\/credentials\/[^"]+/.exec((await laptop.get('/settings/devices')).text)[0])
  expect(await channelsOf(laptop)).toEqual([])
})

test('a subscription that could never work is refused', async () => {
  const { service, ana } = await withDevice()
  const { endpoint, keys } = service.subscribe()
  const offTheCurve = Buffer.alloc(65, 4).toString('base64url')
  for (const subscription of [
    { endpoint: 'nowhere', keys },
    { endpoint: endpoint.replace('http', 'ftp'), keys },
    { endpoint, keys: { ...keys, auth: 'short' } },
    { endpoint, keys: { ...keys, p256dh: offTheCurve } },
    { endpoint },
  ]) {
    expect((await ana.api('POST', '/channels', { kind: 'push', subscription })).status).toBe(400)
  }
})

test('only the browsers’ push services are used, and those that the operator names', () => {
  const allowed = [{ host: 'push.example.com', port: undefined }, { range: '10.1.0.0/16' }]
  const cases = {
    'https://fcm.googleapis.com/fcm/send/a': true,
    'https://web.push.apple.com/a': true,
    'https://push.example.com/a': true,
    'http://10.1.2.3/a': true,
    'http://10.2.2.3/a': false,
    'http://fcm.googleapis.com/a': false,
    'https://fcm.googleapis.com.example.org/a': false,
    'https://fcm.googleapis.com@example.org/a': false,
    'https://notpush.apple.com/a': false,
  }
  for (const [url, is] of Object.entries(cases)) expect(isPushService(new URL(url), allowed), url).toBe(is)
})

test('push services are given no contact that Apple would refuse', () => {
  expect(contactAt('https://todo.example.org')).toBe('https://todo.example.org')
  for (const origin of ['http://localhost:3000', 'https://nas.local', 'https://10.0.0.2', 'https://nas'])
    expect(contactAt(origin)).toMatch(/^mailto:/)
})
