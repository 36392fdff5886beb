import { expect, test } from 'vitest'
import { inEnglish } from '@/i18n/language'
import { LIMITS } from '@/model/limits'
import type { Chip, QuickAdd } from '@/model/quick-add'
import { read } from './context'

function dismissing(kind: Chip['kind'], text: string): QuickAdd {
  const chips = read(text).chips.filter((chip) => chip.kind === kind)
  return read(text, { keep: chips.map(({ key }) => key) })
}

test('a user can set everything in one line, and sees a chip for each part', () => {
  const { chips, ...todo } = read('#Pets Clean the tank p2 every saturday 7pm +home @Kim')
  expect(todo).toEqual({
    title: 'Clean the tank',
    dueDate: '2027-03-13',
    dueTime: '19:00',
    repeat: 'FREQ=WEEKLY;BYDAY=SA',
    repeatFrom: 'due',
    priority: 'medium',
    tags: ['pets'],
    listId: 'home',
    assigneeId: 'kim',
  })
  expect(chips.map(({ kind, label, words }) => [kind, inEnglish(label), words])).toEqual([
    ['tag', 'pets', '#Pets'],
    ['priority', 'Medium', 'p2'],
    ['repeat', 'Every Saturday', 'every saturday'],
    ['date', 'Sat 13 Mar, 19:00', '7pm'],
    ['list', 'Home', '+home'],
    ['assignee', 'kim', '@Kim'],
  ])
})

test('a chip shows the date as the user writes it', () => {
  const { chips } = read('Vet friday 3pm', { dateOrder: 'mdy', timeFormat: '12h' })
  expect(chips.map(({ label }) => inEnglish(label))).toEqual(['Fri, Mar 12, 3:00 pm'])
})

test('a list is found by its whole name, whatever the case and accents', () => {
  expect(read('Dust +HOME OFFICE today')).toMatchObject({ title: 'Dust', listId: 'office' })
  expect(read('+Home dust')).toMatchObject({ title: 'dust', listId: 'home' })
  expect(read('Ice +party on friday')).toMatchObject({ title: 'Ice', listId: 'party', dueDate: null })
  expect(read('Dust +Hom')).toMatchObject({ title: 'Dust +Hom', listId: null })
})

test('the beginning of a list’s name is enough if no other list begins so', () => {
  expect(read('Beans +caf tomorrow')).toMatchObject({ title: 'Beans', listId: 'cafe' })
  for (const title of ['Bring a +1', 'Learn C++', 'Add a +c', 'Say "+caf"', 'Beans +cafes'])
    expect(read(title)).toMatchObject({ title, listId: null })
})

test('only a member of the named list can be assigned', () => {
  expect(read('Beans @zoe +cafe')).toMatchObject({ title: 'Beans', listId: 'cafe', assigneeId: 'zoe' })
  expect(read('Beans @kim +cafe')).toMatchObject({ title: 'Beans @kim', assigneeId: null })
})

test('tags may be in any script, count once, and stop at the limit', () => {
  expect(read('Milk #牛奶 #Дом, #дом #e2e')).toMatchObject({ title: 'Milk', tags: ['牛奶', 'дом', 'e2e'] })
  const tags = Array.from({ length: LIMITS.tags }, (_, index) => `t${index}`)
  expect(read(`Milk #${tags.join(' #')} #extra`)).toMatchObject({ title: 'Milk #extra', tags })
})

test('the last priority counts, and a date before it is still read', () => {
  expect(read('Vet p3 P1')).toMatchObject({ title: 'Vet p3', priority: 'high' })
  expect(read('Vet P1 tomorrow')).toMatchObject({ title: 'Vet', priority: 'high', dueDate: '2027-03-11' })
})

test('a word is left for the title even when it is a date', () => {
  expect(read('tomorrow #pets')).toMatchObject({ title: 'tomorrow', dueDate: null, tags: ['pets'] })
})

test('dismissing a chip keeps its words in the title and leaves the other chips alone', () => {
  const text = 'Vet by friday 3pm #pets p1'
  expect(dismissing('date', text)).toMatchObject({
    title: 'Vet by friday 3pm',
    dueDate: null,
    tags: ['pets'],
  })
  expect(dismissing('tag', text)).toMatchObject({ title: 'Vet #pets', dueDate: '2027-03-12', tags: [] })
  expect(dismissing('priority', text)).toMatchObject({ title: 'Vet p1', priority: null })
})

test('a repeat and its time can be dismissed separately', () => {
  const text = 'Swim every! saturday 7pm'
  expect(dismissing('date', text)).toMatchObject({
    title: 'Swim 7pm',
    dueTime: null,
    repeat: 'FREQ=WEEKLY;BYDAY=SA',
  })
  expect(dismissing('repeat', text)).toMatchObject({
    title: 'Swim every! saturday',
    dueDate: '2027-03-13',
    repeat: null,
    repeatFrom: 'due',
  })
  expect(dismissing('repeat', 'Swim daily')).toMatchObject({ title: 'Swim daily', dueDate: null })
})

test('a chip stays dismissed while the user types on', () => {
  const keep = read('Vet friday').chips.map(({ key }) => key)
  expect(read('Ring the vet friday #pets', { keep }).title).toBe('Ring the vet friday')
  expect(read('Vet friday tomorrow', { keep })).toMatchObject({ title: 'Vet friday', dueDate: '2027-03-11' })
})
