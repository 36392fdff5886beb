import { expect, test } from 'vitest'
import { startApp } from '../../support/app'
import { elements, linkTo, rowsOf, textOf } from '../../support/html'

const rowText = ({ text }: { text: string }) =>
  textOf({ text: /<li id="todo-.*?<\/li>/s.exec(text)?.[0] ?? '' })

test('a page of fifty everyday todos is under 60 KB', async () => {
  const { me } = await startApp()
  const { id: listId } = await me.addList('Household')
  const titles = [
    'Book the car in for its service',
    'Return the library books',
    'Ring the dentist',
    'Renew the home insurance',
  ]
  for (let index = 0; index < 50; index++) {
    const dueDate = index % 3 === 0 ? null : `2027-01-${10 + (index % 20)}`
    const tags = index % 2 === 0 ? ['errands'] : []
    await me.add({
      title: titles[index % 4],
      listId,
      dueDate,
      tags,
      priority: index % 5 === 0 ? 'high' : null,
    })
  }
  const page = await me.get(`/lists/${listId}`)
  expect(rowsOf(page)).toHaveLength(50)
  expect(Buffer.byteLength(page.text)).toBeLessThan(60_000)
})

test('a row leaves out the day and the tag that its heading names', async () => {
  const { me } = await startApp()
  await me.add({ text: 'Vet tomorrow 9am #pets' })
  expect(rowText(await me.get('/'))).toBe('Vet Tomorrow, 09:00 #pets')
  expect(rowText(await me.get('/upcoming'))).toBe('Vet 09:00 #pets')
  expect(rowText(await me.get('/tags/pets'))).toBe('Vet Tomorrow, 09:00')
})

test('a web address in a title can be followed, and a script cannot', async () => {
  const { me } = await startApp()
  await me.add({ title: 'Read https://example.com/a?b=1, not javascript:alert(1)' })
  const page = await me.get('/')
  expect(linkTo(page, 'example.com')).toBe('https://example.com/a?b=1')
  expect(elements(page, 'a').filter(({ href }) => href.startsWith('javascript'))).toEqual([])
})

test('a time that passes is overdue on the next visit, though nothing has changed', async () => {
  const app = await startApp()
  await app.me.add({ title: 'Stand-up', dueDate: '2026-12-16', dueTime: '10:30' })
  expect(rowText(await app.me.get('/today'))).toBe('Stand-up 10:30')
  app.setClock('2026-12-16T10:31:00Z')
  expect(rowText(await app.me.get('/today'))).toBe('Stand-up Overdue: 10:30')
})
