import { expect, test } from 'vitest'
import { newId } from '@/model/ids'
import { NOW, startApp } from '../../support/app'
import { elements } from '../../support/html'
import { reread } from '../../support/todos'

const AT_THREE = [
  ['de', 'Freitag um 15 Uhr'],
  ['fr', 'vendredi à 15h'],
  ['es', 'el viernes a las 3 de la tarde'],
]
const FRIDAY = { title: 'Kim', dueDate: '2026-12-18', dueTime: '15:00' }

async function speaking(language: string) {
  const { me } = await startApp()
  const { id: userId } = (await me.api('PATCH', '/me', { language })).json
  return { me, userId }
}

test.each(AT_THREE)('in %s, the form, the API and an offline add all read “%s”', async (language, phrase) => {
  const { me, userId } = await speaking(language)
  const text = `Kim ${phrase}`
  await me.post('/todos', { title: text })
  await me.add({ text })
  const change = { id: newId(), userId, todoId: newId(), at: NOW, kind: 'add', text, keep: [], defaults: {} }
  await me.api('POST', '/offline/changes', change)
  expect(await me.todos()).toMatchObject([FRIDAY, FRIDAY, FRIDAY])
})

test.each(AT_THREE)('in %s, the chip of “%s” can be dismissed', async (language, phrase) => {
  const { me } = await speaking(language)
  const title = `Kim ${phrase}`
  const chips = elements(await me.get(`/todos/preview?${new URLSearchParams({ title })}`), 'button')
  expect(chips).toHaveLength(1)
  await me.post('/todos', { title, keep: chips[0].value })
  expect(await me.todos()).toMatchObject([{ title, dueDate: null }])
})

test.each(AT_THREE)('in %s, the date picker reads “%s”', async (language, phrase) => {
  const { me } = await speaking(language)
  const todo = await me.add({ title: 'Kim' })
  await me.post(`/todos/${todo.id}/reschedule`, { phrase })
  expect(await reread(me, todo)).toMatchObject(FRIDAY)
})
