import { expect, test } from 'vitest'
import { localUser } from '@/accounts/identify'
import { issueSetupSecret } from '@/accounts/setup'
import { NOW, PASSWORD, startApp } from '../../support/app'
import { type App, invite, nameOf, signIn, statusesOf } from './household'

const ANN = { username: 'ann', password: PASSWORD }

/** The link that `tickbox` prints as it starts. */
async function setupLink({ db }: App) {
  return `/setup?token=${await issueSetupSecret(await localUser(db, new Date(NOW)))}`
}

test('setting up keeps the todos, makes the admin and ends local mode', async () => {
  const app = await startApp()
  await app.me.add('From before')
  expect((await app.me.get('/setup')).status).toBe(200)
  const ann = await app.setUp('Ann')
  expect(await ann.titles()).toEqual(['From before'])
  expect((await ann.api('GET', '/me')).json).toMatchObject({ username: 'Ann', admin: true, timeZone: 'UTC' })

  const other = app.visitor()
  expect(await other.get('/')).toMatchObject({ status: 303, headers: { location: '/login' } })
  expect(await other.get('/api/todos')).toMatchObject({
    status: 401,
    headers: { 'www-authenticate': 'Bearer' },
  })
  expect((await other.get('/setup')).headers.location).toBe('/login')
  for (const client of [other, ann]) expect((await client.post('/setup', ANN)).status).toBe(403)
})

test('a refused name or password is explained, and the password is not sent back', async () => {
  const { me } = await startApp()
  for (const username of ['', 'two words', '@ann', 'a'.repeat(65), 'nul\0', 'ann\uFE0F', '\u3164']) {
    const { status, text } = await me.post('/setup', { username, password: PASSWORD })
    expect(status, JSON.stringify(username)).toBe(422)
    expect(text).toContain('A username is one word')
    expect(text).not.toContain(PASSWORD)
  }
  for (const password of ['seven77', '🔑'.repeat(7), 'x'.repeat(1001)]) {
    const { status, text } = await me.post('/setup', { username: 'ann', password })
    expect(status).toBe(422)
    expect(text).toContain('value="ann"')
  }
  expect((await me.post('/setup', { username: ' 李明 ', password: 'eight888' })).status).toBe(303)
  expect(await nameOf(me)).toBe('李明')
})

test.each([
  ['from another device', {}, { Host: 'nas.test' }],
  ['with PUBLIC_URL, even at the machine', { PUBLIC_URL: 'https://todo.test' }, {}],
])('%s, setting up takes the one-time link', async (_, variables, headers) => {
  const app = await startApp(variables)
  const link = await setupLink(app)
  const token = link.split('=')[1]
  const ann = app.visitor(headers)
  for (const path of ['/setup', '/setup?token=', '/setup?token=guessed']) {
    expect(statusesOf([await ann.get(path), await ann.post(path, ANN)])).toEqual([403, 403])
  }
  app.setClock('2026-12-23T10:00:00Z')
  expect((await ann.get(link)).status).toBe(403)

  app.setClock(NOW)
  expect((await ann.get(link)).text).toContain(token)
  expect((await ann.post(link, { ...ANN, password: 'short' })).text).toContain(token)
  expect((await ann.post('/setup', { ...ANN, token })).status).toBe(303)
  expect(await nameOf(ann)).toBe('ann')
  expect((await app.visitor(headers).post(link, { ...ANN, username: 'late' })).status).toBe(403)
})

test('of two people who set up at once, one gets the server', async () => {
  const app = await startApp()
  const names = ['ann', 'ben']
  const answers = await Promise.all(
    names.map((username) => app.visitor().post('/setup', { ...ANN, username })),
  )
  expect(statusesOf(answers)).toEqual([303, 403])
  for (const [index, name] of names.entries()) {
    expect((await signIn(app.visitor(), name)).status).toBe(answers[index].status === 303 ? 303 : 422)
  }
})

test.each([
  ['open', 303, 303],
  ['invite', 403, 303],
  ['closed', 403, 403],
])('SIGNUP=%s answers %i to a newcomer, and %i to one with an invite', async (SIGNUP, alone, invited) => {
  const app = await startApp({ SIGNUP })
  const ann = await app.setUp('ann')
  const chores = await ann.addList('Chores')
  expect((await app.visitor().get('/login')).text.includes('href="/signup')).toBe(SIGNUP === 'open')
  expect((await app.visitor().post('/signup', { ...ANN, username: 'ben' })).status).toBe(alone)
  const { path } = await invite(ann, chores.id)
  expect((await app.visitor().post(path, { ...ANN, username: 'cat' })).status).toBe(invited)

  const dan = await app.addUser('dan')
  expect((await dan.post((await invite(ann, chores.id)).path)).status).toBe(303)
  const users = (await ann.api('GET', '/users')).json
  expect(users).toHaveLength(2 + [alone, invited].filter((status) => status === 303).length)
  expect(users.filter(({ admin }) => admin)).toMatchObject([{ username: 'ann' }])
})
