import { expect, test } from 'vitest'
import { expand } from '@/model/offline/copy'
import { startApp } from '../../support/app'
import { firstWorkerOf } from '../../support/first-worker'

test('the first release’s worker gets the answers that it stored, and can send its queue', async () => {
  const { me } = await startApp()
  const { stored, requests, queue } = await firstWorkerOf(me)
  const [changes, account, list] = requests.map((request) => request.split(' '))

  const { user, lists, people } = stored.account
  expect((await me.send(...account)).json).toMatchObject({
    user: { ...user, stamp: expect.any(String) },
    lists,
    people,
  })
  const { version, todos } = (await me.send(...list)).json
  expect(version).toBe(stored.lists.versions[user.inboxId])
  expect(todos.map((todo) => expand(todo, user.inboxId))).toMatchObject(stored.lists.todos)

  for (const { change } of queue.entries)
    expect((await me.send(...changes, { json: change })).status).toBe(204)
  expect(await me.titles('filter=active')).toEqual(['Milk', 'Soap', 'Bread'])
})
