import { expect, test } from 'vitest'
import { startApp } from '../../support/app'
import { elements, linkTo } from '../../support/html'
import { numbered } from '../../support/todos'

async function everyTitle(user, path) {
  const page = await user.get(path)
  const labels = elements(page, 'button').flatMap((button) => button['aria-label']?.match(/Batch.*\d/) ?? [])
  const more = linkTo(page, 'More')
  return more ? [...labels, ...(await everyTitle(user, more))] : labels
}

test('a user pages through the whole trash, newest first, however much was deleted at once', async () => {
  const app = await startApp()
  const lists = [await app.me.addList('Shed'), await app.me.addList('Loft')]
  const expected = []
  for (const [minute, count] of [3, 105, 1, 20, 28].entries()) {
    app.setClock(`2026-12-16T10:0${minute}:00.000Z`)
    const adding = numbered(count, `Batch ${minute}`).map((title, index) =>
      app.me.add({ title, listId: lists[index % 2].id }),
    )
    const todos = (await Promise.all(adding)).sort((a, b) => (a.id < b.id ? -1 : 1))
    await app.me.api('POST', '/todos/bulk', { action: 'delete', ids: todos.map(({ id }) => id) })
    expected.unshift(...todos.map(({ title }) => title))
  }
  expect(await everyTitle(app.me, '/trash')).toEqual(expected)
})
