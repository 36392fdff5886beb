import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { isMissing, output, PYTHON, pythonHas, startAccount } from './client'

const skip = isMissing('python3-caldav', pythonHas('caldav'))
const SCRIPT = fileURLToPath(new URL('home-assistant.py', import.meta.url))

test.skipIf(skip)('a user of Home Assistant adds, ticks, reopens and deletes todos', async () => {
  const { me, url, username, token } = await startAccount()
  const { id: listId } = await me.addList('House')
  await me.add({ listId, title: 'Bins', dueDate: '2027-02-01', repeat: 'FREQ=WEEKLY' })
  await me.add({ listId, title: 'Old note' })
  await me.api('POST', `/todos/${(await me.add({ listId, title: 'Descale' })).id}/complete`)

  expect(JSON.parse(await output(PYTHON, [SCRIPT, url, username, token]))).toEqual({
    lists: ['House', 'Inbox'],
    all: [
      'Bins COMPLETED',
      'Bins NEEDS-ACTION',
      'Bleed radiators NEEDS-ACTION',
      'Descale NEEDS-ACTION',
      'Meter reading NEEDS-ACTION',
    ],
    open: ['Bins', 'Bleed radiators', 'Descale', 'Meter reading'],
  })
  const open = (await me.todos()).filter(({ completedAt }) => !completedAt)
  expect(open.sort((a, b) => a.title.localeCompare(b.title))).toMatchObject([
    { title: 'Bins', dueDate: '2027-02-08', repeat: 'FREQ=WEEKLY' },
    { title: 'Bleed radiators', dueDate: '2027-02-02', dueTime: null, notes: 'Key is in the drawer' },
    { title: 'Descale' },
    { title: 'Meter reading', dueDate: '2027-02-03', dueTime: '09:15' },
  ])
  expect((await me.api('GET', '/lists')).json.map(({ name }) => name)).toContain('Shed')
})
