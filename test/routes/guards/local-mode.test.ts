import { expect, test } from 'vitest'
import { startApp } from '../../support/app'
import { followSocket } from '../../support/events'

test('the person at the machine needs no sign-in, by any of its own names', async () => {
  const { me, port } = await startApp()
  for (const Host of [`localhost:${port}`, `127.0.0.1:${port}`, `[::1]:${port}`, 'LOCALHOST']) {
    expect((await me.with({ Host }).get('/')).status, Host).toBe(200)
    expect((await me.with({ Host }).get('/api/me')).json.username, Host).toBeNull()
  }
})

test('anyone who comes by another name or through a proxy is told how to set up an account', async () => {
  const { me } = await startApp({ SIGNUP: 'open', TRUST_PROXY: 'true' })
  await me.add('Private matter')
  const outsiders = [
    { Host: 'todo.test' },
    { Host: 'localhost.other.test' },
    { Host: '127.0.0.1.other.test' },
    { Forwarded: 'for=127.0.0.1' },
    { Via: '1.1 proxy' },
    { 'X-Forwarded-For': '127.0.0.1' },
    { 'X-Forwarded-Proto': 'https' },
    { 'X-Real-IP': '127.0.0.1' },
  ]
  for (const headers of outsiders) {
    const outsider = me.with(headers)
    for (const path of ['/', '/login', '/signup', '/setup', '/events', '/api/todos']) {
      const { status, text } = await outsider.get(path)
      expect(status, `${path} with ${JSON.stringify(headers)}`).toBe(403)
      expect(text).toContain('set up an account')
    }
    expect((await outsider.post('/todos', { title: 'Planted' })).status).toBe(403)
    await expect(followSocket(outsider)).rejects.toThrow('403')
    expect((await outsider.get('/health')).status).toBe(200)
  }
  expect(await me.titles()).toEqual(['Private matter'])
})

test('PUBLIC_URL ends local mode even for the person at the machine', async () => {
  const { me } = await startApp({ PUBLIC_URL: 'https://todo.test' })
  expect((await me.get('/')).headers.location).toBe('/login')
  expect(await me.get('/login')).toMatchObject({ status: 403, text: expect.stringContaining('/setup') })
  expect((await me.get('/api/todos')).status).toBe(401)
})

test('nobody can be added, invited or given a token before the first account exists', async () => {
  const { me } = await startApp({ SIGNUP: 'open' })
  const login = { username: 'ben', password: 'a long password' }
  const list = await me.addList('Chores')
  expect((await me.api('POST', '/users', login)).status).toBe(409)
  expect((await me.post('/signup', login)).status).toBe(409)
  expect((await me.api('POST', `/lists/${list.id}/invites`, { role: 'editor' })).status).toBe(409)
  expect((await me.post('/settings/tokens', { name: 'A script' })).status).toBe(409)
  expect((await me.post('/login', { username: '', password: '' })).status).toBe(422)
})
