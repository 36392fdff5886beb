import { expect, test } from 'vitest'
import { lines, read, shown, titles, warning } from '../../files'

test('a Markdown checklist keeps its headings, nesting, ticks and text', () => {
  const reading = read(
    lines(
      '- [ ] Ring Ben',
      '## Camping',
      'Leave by nine.',
      '* [ ] Tent #gear 📅 2027-06-01',
      '  The green one',
      '  1. [X] Pegs',
      '---',
      '- [map](https://example.com/#a) for flat #12',
    ),
  )
  expect(reading.format).toBe('markdown')
  expect(shown(reading)).toMatchObject([
    { title: 'Ring Ben', list: 'Inbox' },
    {
      title: 'Tent',
      list: 'Camping',
      tags: ['gear'],
      dueDate: '2027-06-01',
      notes: 'Leave by nine.\nThe green one',
    },
    { title: 'Pegs', parent: 'Tent', completed: true },
    { title: '[map](https://example.com/#a) for flat #12', completed: false },
  ])
  expect(reading.warnings).toEqual([warning(3, 'Leave by nine.')])
})

test('a list copied with its code fence is read without it', () => {
  expect(titles(read(lines('```text', '[\u00a0] Eggs', '[x] Milk', '```')))).toEqual(['Eggs', 'Milk'])
})

test('front matter and comments are not todos', () => {
  const reading = read(
    lines(
      '---',
      'aliases:',
      '- trip',
      '---',
      '- [ ] Pack %%lightly%%',
      '<!--',
      '- [ ] Old',
      '-->',
      '- [ ] Type `<!-- -->`',
    ),
  )
  expect(reading.todos).toMatchObject([
    { title: 'Pack', notes: 'lightly', line: 5 },
    { title: 'Type `<!-- -->`', line: 9 },
  ])
  expect(reading.warnings).toEqual([warning(6, 'Old')])
})

test('a list between two rules, or after a comment left open, is kept', () => {
  expect(titles(read(lines('---', '- Eggs', '---', '- Milk <!-- oat', '- Tea')))).toEqual([
    'Eggs',
    'Milk <!-- oat',
    'Tea',
  ])
})
