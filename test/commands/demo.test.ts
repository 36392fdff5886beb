import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { PASSWORD, startDemo } from '../../scripts/demo/household'

afterEach(() => vi.unstubAllEnvs())

test('a visitor signs in to the demo and finds a lived-in week, which leaves nothing behind', async () => {
  vi.stubEnv('DATABASE_URL', 'mysql://not-for-the-demo')
  const demo = await startDemo('0', () => new Date(2027, 2, 10, 12))
  try {
    const signedIn = await fetch(`${demo.url}/login`, {
      method: 'POST',
      body: new URLSearchParams({ username: 'alex', password: PASSWORD }),
      redirect: 'manual',
    })
    const cookie = signedIn.headers.getSetCookie()[0].split(';')[0]
    const read = async (path) => (await fetch(demo.url + path, { headers: { cookie } })).text()

    expect(await read('/today')).toContain('Choose a worktop')
    expect(await read('/logbook')).toContain('Finish the slides')
    const due = JSON.parse(await read('/api/todos?due=today&filter=active'))
    expect(new Set(due.map((todo) => todo.dueDate))).toEqual(new Set(['2027-03-10']))
    expect(existsSync(join(demo.folder, 'tickbox.db'))).toBe(true)
  } finally {
    await demo.stop()
  }
  expect(existsSync(demo.folder)).toBe(false)
})
