import fc from 'fast-check'
import { expect, test } from 'vitest'
import { expand } from '@/model/offline/copy'
import { cut, MOST, PARTS, placesWithin } from '@/model/offline/cut'
import { deviceOf } from '../../support/device'
import { anyChange, make, type World } from './changes'
import { household } from './household'

const SMALL = { open: 4, subtasks: 2, due: 2, completed: 2 }
const byId = (a, b) => a.id.localeCompare(b.id)

/** Every todo outside the trash, by another route than the device's. */
async function wholeCopy(client) {
  const { json: account } = await client.api('GET', '/offline')
  const lists = {}
  for (const { id } of account.lists) {
    lists[id] = (await client.api('GET', `/offline/lists/${id}`)).json.todos.map((todo) => expand(todo, id))
  }
  return { account, lists }
}

async function change(world: World, next) {
  await make(world, next)
  const { orm, tables } = world.app.db.read
  const ids = await orm.select({ id: tables.todos.id }).from(tables.todos).orderBy(tables.todos.id)
  if (ids.length > 0) world.todoIds = ids.map(({ id }) => id).slice(-14)
}

test.each([
  { seed: 1, most: MOST },
  { seed: 2, most: SMALL },
  { seed: 3, most: SMALL },
])(
  'a copy kept by deltas equals a fresh one, though people act between pages (seed $seed)',
  async ({ seed, most }) => {
    const world = await household()
    for (let n = 0; n < 12; n++) {
      const todo = await world.users[0].client.add({ title: `Todo ${n}`, listId: world.listIds[n % 2] })
      world.todoIds.push(todo.id)
    }
    const devices = world.users.map(({ client }) => deviceOf(client, { most, rows: 2 }))
    const changes = fc.sample(anyChange, { seed, numRuns: 140 })
    let deltas = 0

    for (let round = 0; changes.length > 0; round++) {
      const [device, { client }] = [devices[round % 3], world.users[round % 3]]
      for (const next of changes.splice(0, 3)) await change(world, next)
      // With a cut, a ticked todo's long notes may rightly keep it out of the copy.
      const notes = `${round % 4} `.repeat(most === MOST ? 200 : 2)
      await client.api('PATCH', `/todos/${world.todoIds[round % world.todoIds.length]}`, { notes })

      const meanwhile = changes.splice(0, 3)
      device.beforeRequest = async (url) => {
        if (url.includes('/lists/') && meanwhile.length > 0) await change(world, meanwhile.pop())
      }
      // A list that is deleted meanwhile ends the sync, and the next one goes on without it.
      await device.sync().catch((error) => expect(error.message).toContain('answered 404'))
      deltas += device.count('delta')
      device.beforeRequest = async () => {}
      await device.sync()

      const { account, lists } = await wholeCopy(client)
      expect(device.kept.account).toEqual(account)
      expect(Object.keys(device.kept.lists)).toEqual(Object.keys(lists))
      for (const [id, { todos, edges }] of Object.entries(device.kept.lists)) {
        const held = todos.map(({ digest: _, thread: _thread, ...todo }) => todo).sort(byId)
        expect(held, `round ${round}`).toEqual(cut(lists[id], edges, MOST).todos.sort(byId))
        for (const part of PARTS) {
          const count = placesWithin(todos, part, edges[part]).length
          expect(count).toBeLessThanOrEqual(most[part])
          if (edges[part] !== 'end') expect(count).toBeGreaterThanOrEqual(most[part] * 0.75)
        }
      }
      if (most === MOST) expect(device.todos).toEqual((await deviceOf(client).sync()).todos)
    }
    expect(deltas).toBeGreaterThan(20)
  },
)
