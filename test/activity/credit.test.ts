import { expect, test } from 'vitest'
import { share, startApp } from '../support/app'
import { textOf } from '../support/html'
import { mainOf } from '../support/snapshot'
import { importInto } from '../transfer/requests'

const logbookOf = async (user) => textOf({ text: mainOf((await user.get('/logbook')).text) })

test('a tick by someone who has left does not pass for one’s own', async () => {
  const app = await startApp()
  const ana = await app.setUp('ana')
  const ben = await app.addUser('ben')
  const { id: listId } = await ana.addList('Home')
  await share(ana, listId, ben)
  await ben.add({ title: 'Bins', listId, completed: true })
  await ana.api('DELETE', `/lists/${listId}/members/${ben.id}`)
  expect(await logbookOf(ana)).toMatch(/Bins.*Someone/)
})

test('an imported todo is in the Logbook only if the file says when it was done', async () => {
  const { me } = await startApp()
  await importInto(me, 'Title,Done,Completed at\nUndated,yes,\nDated,yes,2026-12-01T09:00:00Z\n')
  expect((await logbookOf(me)).match(/Undated|Dated/g)).toEqual(['Dated'])
})
