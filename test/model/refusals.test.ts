import { expect, test } from 'vitest'
import { Invalid } from '@/model/errors'
import { parseRule } from '@/model/repeat/rule'
import { NewTodo, Paging } from '@/model/schemas/api'
import { Move } from '@/model/schemas/fields'
import { parse } from '@/model/schemas/parse'
import { checkedName } from '@/model/todo/content'
import { PSEUDO } from '../support/pseudo-language'

function refusalOf(work: () => unknown) {
  try {
    work()
  } catch (error) {
    if (error instanceof Invalid) return error
    throw error
  }
  throw new Error('Nothing was refused.')
}

const todo = (body: unknown) => () => parse(NewTodo, body)

test.each([
  ['The body must be a JSON object.', todo([])],
  ['title must be text. completed must be true or false.', todo({ title: 1, completed: 1 })],
  ['priority must be one of high, medium, low.', todo({ priority: 'urgent' })],
  ['There is no field called "{{size}}".', todo({ '{{size}}': 1 })],
  ['listId can be at most 100 characters.', todo({ listId: 'x'.repeat(101) })],
  ['id: expected a UUID.', todo({ id: 'seven' })],
  ['typedAt: expected a year from 1900 to 2999.', todo({ typedAt: '1066-10-14T09:00:00Z' })],
  ['limit must be at least 1.', () => parse(Paging, { limit: '0' })],
  ['Give only one of direction (up or down), before and after (the id of a todo).', () => parse(Move, {})],
  ['A name can have at most 200 characters.', () => checkedName('x'.repeat(201))],
  ['A repeat’s COUNT must be a whole number from 1 to 9999.', () => parseRule('FREQ=DAILY;COUNT=0')],
  [
    'A repeat’s number before a BYDAY day must be a whole number from -53 to 53, not 0.',
    () => parseRule('FREQ=YEARLY;BYDAY=54MO'),
  ],
])('a program is told in English, and a person in their language: %s', (english, work) => {
  const refusal = refusalOf(work)
  expect(refusal.message).toBe(english)
  expect(PSEUDO.format(refusal.text)).not.toMatch(/\b(must|can|expected|only|called|body)\b/)
})
