import { describe, expect, test } from 'vitest'
import { endAll } from '@/accounts/credentials'
import { userWithKey } from '@/accounts/identify'
import { changeIn } from '@/todos/change'
import { NOW, PASSWORD, startApp, withToken } from '../../support/app'
import type { Client } from '../../support/client'
import { follow, followPage, followSocket } from '../../support/events'
import { newDevice, revokePaths, startHousehold } from '../accounts/household'

const followAll = (client: Client) =>
  Promise.all([follow(client), followSocket(client), followPage(client, '/search?q=e')])

test('a removed member hears no more of the list, and still hears of their own', async () => {
  const { ann, ben, chores } = await startHousehold()
  const streams = await followAll(ben)
  await ann.api('DELETE', `/lists/${chores.id}/members/${ben.id}`)
  await ann.add({ title: 'Secret', listId: chores.id })
  await ben.add('Mine')
  for (const stream of streams) {
    await stream.until('Mine')
    expect(stream.text).not.toMatch(new RegExp(`Secret|${chores.id}`))
  }
  expect(JSON.parse(streams[0].events[0].data)).toEqual({ type: 'reset', listId: null, todo: null })
  expect(streams[2].events[0].name).toBe('refresh')
})

test('streams close when their sign-in, token or account ends, and no others do', async () => {
  const { app, ann, ben, chores } = await startHousehold()
  const witness = await follow(ann)
  async function expectEnded(client: Client, end: () => Promise<unknown>) {
    const streams = client.cookie
      ? await followAll(client)
      : [await follow(client), await followSocket(client)]
    await end()
    await ann.add({ title: 'Too late', listId: chores.id })
    await witness.until('Too late')
    for (const stream of streams) {
      await stream.closed()
      expect(stream.text).not.toContain('Too late')
    }
  }
  const phone = await newDevice(app, 'ann')
  await expectEnded(phone, () => phone.post('/logout'))
  await expectEnded(await withToken(ann), async () => ann.post((await revokePaths(ann, 'tokens'))[0]))
  await expectEnded(await newDevice(app, 'ann'), () =>
    ann.post('/settings/password', { current: PASSWORD, password: PASSWORD }),
  )
  await expectEnded(await withToken(ben), () => ann.api('PATCH', `/users/${ben.id}`, { disabled: true }))
  await ann.api('PATCH', `/users/${ben.id}`, { disabled: false })
  const laptop = await newDevice(app, 'ben')
  await expectEnded(laptop, () => laptop.post('/settings/delete-account', { password: PASSWORD }))
})

test('a revoked token does not hear a later edit by way of an earlier event that was still queued', async () => {
  const app = await startApp()
  const ann = await app.setUp('ann')
  const { id } = await ann.add('First')
  const heard = await followSocket(await withToken(ann))
  const actor = await userWithKey(app.db, 'ann', new Date(NOW))
  await app.db.write(async (tx) => {
    const rename = (title: string) =>
      changeIn(tx, actor, async (change) => change.set(await change.editableTodo(id), { title }))
    await rename('Second')
    await endAll(tx, 'token', actor.user.id)
    await rename('Too late')
  })
  await heard.closed()
  expect(heard.text).not.toContain('Too late')
})

test('the streams of local mode close when the first account is set up', async () => {
  const app = await startApp()
  const streams = await followAll(app.visitor())
  await app.setUp()
  for (const stream of streams) await stream.closed()
  await expect(followSocket(app.visitor())).rejects.toThrow('401')
})

describe.each([
  ['SSE', follow],
  ['a WebSocket', followSocket],
])('over %s', (_, open) => {
  test('a client that does not read is dropped, and one that reads gets even the largest change', async () => {
    const { me } = await startApp()
    const todos = await Promise.all(
      Array.from({ length: 20 }, () => me.add({ title: 'Long', notes: '界'.repeat(20_000) })),
    )
    const ids = todos.map(({ id }) => id)
    const [reading, stuck] = [await open(me), await open(me)]
    stuck.connection.pause()

    // Each round is 1.2 MB, and the kernel holds some megabytes before the server has to.
    const rounds = 12
    for (let round = 1; round <= rounds; round++) {
      await me.post(round % 2 ? '/lists/inbox/complete-all' : '/lists/inbox/reopen-all')
      for (const _ of ids) await reading.next()
    }
    stuck.connection.resume()
    await stuck.closed()
    expect(stuck.events.length).toBeLessThan(rounds * ids.length)
    expect(reading.isClosed).toBe(false)
  })
})

test('a WebSocket opens from our own pages and from programs, and from a listed origin only with a token', async () => {
  const app = await startApp({ CORS_ORIGINS: 'https://app.test' })
  const ann = await app.setUp()
  const script = await withToken(ann)
  for (const Origin of ['https://other.test', 'https://app.test', 'null']) {
    await expect(followSocket(ann.with({ Origin }))).rejects.toThrow('403')
  }
  await expect(followSocket(script.with({ Origin: 'https://other.test' }))).rejects.toThrow('403')
  const sockets = [
    await followSocket(ann.with({ Origin: app.url })),
    await followSocket(script.with({ Origin: 'https://app.test' })),
  ]
  await ann.add('Milk')
  for (const socket of sockets) expect((await socket.nextJson()).todo.title).toBe('Milk')
})

test('a request that offers HTTP/2, or half a handshake, is answered as plain HTTP', async () => {
  const { me } = await startApp()
  const java = me.with({
    Connection: 'Upgrade, HTTP2-Settings',
    Upgrade: 'h2c',
    'HTTP2-Settings': 'AAMAAABk',
  })
  const heard = await follow(java)
  await java.add('Café')
  expect(await java.titles()).toEqual(['Café'])
  expect((await heard.nextJson()).todo.title).toBe('Café')

  const half = {
    Upgrade: 'websocket',
    'Sec-WebSocket-Version': '13',
    'Sec-WebSocket-Key': `${'A'.repeat(22)}==`,
  }
  for (const client of [me, java, me.with(half)]) expect((await client.get('/api/ws')).status).toBe(400)
  expect((await me.send('HEAD', '/api/events')).status).toBe(200)
})
