import { expect, test } from 'vitest'
import { ownCluster } from '../db/other-process'
import { PASSWORD } from '../support/app'
import { Client } from '../support/client'
import { askPostgres, onPostgres } from '../support/database'
import { follow, newDatabase, startProcess } from '../support/process'

const LOGIN = { username: 'admin', password: PASSWORD }

/** Both start at once on an empty database. `here` and `there` are one signed-in browser, at each of them. */
async function startTwo() {
  const DATABASE_URL = await newDatabase()
  const [one, two] = await Promise.all([startProcess({ DATABASE_URL }), startProcess({ DATABASE_URL })])
  await one.me.post('/setup', LOGIN)
  return { one, two, here: one.me, there: two.me.with({ Cookie: one.me.cookie }) }
}

test('two processes that start together share one user, one sign-in and fresh pages', async () => {
  const { here, there } = await startTwo()
  expect((await there.api('GET', '/users')).json).toMatchObject([{ username: 'admin' }])
  expect((await there.get('/')).text).not.toContain('Buy oats')
  const { id } = await here.add('Buy oats')
  expect((await there.get('/')).text).toContain('Buy oats')
  await here.api('PATCH', `/todos/${id}`, { title: 'Buy rye' })
  expect((await there.get('/')).text).toContain('Buy rye')

  const stream = await follow(there, '/events')
  await here.post('/logout')
  expect((await there.api('GET', '/me')).status).toBe(401)
  await expect.poll(() => stream.isOpen).toBe(false)
})

test('failed sign-ins are counted across processes, even side by side', async () => {
  const { one, two } = await startTwo()
  const guesses = Array.from({ length: 14 }, (_, n) =>
    new Client(n % 2 ? one.url : two.url).post('/login', { ...LOGIN, password: `guess number ${n}` }),
  )
  const statuses = (await Promise.all(guesses)).map(({ status }) => status)
  expect(statuses.sort()).toEqual([...Array(10).fill(422), ...Array(4).fill(429)])
})

if (onPostgres) {
  test('a todo added at one process appears live at the other', async () => {
    const { here, there } = await startTwo()
    const [page, script] = [await follow(there, '/events?page=/'), await follow(there, '/api/events')]
    await here.add('Buy oats')
    await expect.poll(() => page.text).toContain('Buy oats')
    await expect.poll(() => script.text).toContain('"title":"Buy oats"')
  })

  test('changes from both sides at once never deadlock, and a repeat gets one successor', async () => {
    const { one, two, here, there } = await startTwo()
    const lists = [await here.addList('Left'), await here.addList('Right')]
    const movers = await Promise.all(lists.map(({ id }) => here.add({ title: 'Move me', listId: id })))
    const statuses = new Set<number>()

    for (let round = 0; round < 10; round++) {
      const title = `Repeat ${round}`
      const repeat = await here.add({
        title,
        listId: lists[0].id,
        dueDate: '2030-01-01',
        repeat: 'FREQ=DAILY',
      })
      const changes = [here, there].flatMap((side, n) => [
        side.api('POST', `/todos/${repeat.id}/complete`),
        side.api('PATCH', `/todos/${movers[n].id}`, { listId: lists[(n + round + 1) % 2].id }),
        side.api('POST', '/todos/bulk', {
          action: 'tag',
          ids: [movers[n].id, movers[1 - n].id],
          tags: [`t${n}`],
        }),
        side.api('PATCH', `/lists/${lists[n].id}`, { name: title, order: round }),
        side.api('POST', `/todos/${repeat.id}/complete`),
      ])
      for (const { status } of await Promise.all(changes)) statuses.add(status)
      const dates = (await there.todos()).filter((todo) => todo.title === title).map((todo) => todo.dueDate)
      expect(dates.sort()).toEqual(['2030-01-01', '2030-01-02'])
    }

    expect([...statuses]).toEqual([200])
    // A deadlock would be retried unseen, so ask the server, which counts them as connections end.
    await Promise.all([one.stop(), two.stop()])
    const count = 'select deadlocks::int from pg_stat_database where datname = current_database()'
    expect(await askPostgres(one.databaseUrl, count)).toEqual([{ deadlocks: 0 }])
  })

  test('while the database restarts the answer is 503, and then open pages catch up', async () => {
    const cluster = await ownCluster()
    const { me } = await startProcess({ DATABASE_URL: cluster.url })
    await me.add('Before')
    const page = await follow(me, '/events?page=/')
    await me.add('Heard live')
    await expect.poll(() => page.text).toContain('Heard live')

    await cluster.control('stop')
    for (const path of ['/', '/api/todos', '/health']) expect((await me.get(path)).status).toBe(503)
    const refused = await me.post('/todos', { title: 'Meanwhile' })
    expect(refused.status).toBe(503)
    expect(refused.text).toContain('The database cannot be reached')
    expect(refused.text).toContain('Meanwhile')

    page.text = ''
    await cluster.control('start')
    await expect.poll(() => page.text).toContain('event: refresh')
    await me.add('After')
    await expect.poll(() => page.text).toContain('After')
    expect(await me.titles()).toEqual(['Before', 'Heard live', 'After'])
  })
}
