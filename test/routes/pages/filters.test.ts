import { expect, test } from 'vitest'
import { startApp } from '../../support/app'
import { linkTo, rowsOf } from '../../support/html'

test('no filter counts a repeat’s past occurrence unless it shows it', async () => {
  const { me } = await startApp()
  const { id } = await me.add({ text: 'Stretch every day' })
  await me.post(`/todos/${id}/complete`)
  const page = await me.get('/')
  expect(page.text).toContain('0 of 1 completed')
  for (const filter of ['All 1', 'Active 1', 'Completed 1'])
    expect(rowsOf(await me.get(linkTo(page, filter)))).toEqual(['Stretch'])
})
