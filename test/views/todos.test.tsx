/** @jsxImportSource hono/jsx */
import { render } from '@views/markup'
import { ErrorPage } from '@views/pages/error'
import { NoticePartial } from '@views/parts/toast'
import { Rows } from '@views/todos/rows'
import { expect, test } from 'vitest'
import { ENGLISH } from '@/i18n/language'
import { blankTodo, type Todo } from '@/model/todo/todo'
import type { View } from '@/model/view'
import { elements, named, rowsOf, textOf } from '../support/html'
import { formatted } from '../support/snapshot'

const INBOX: View = { kind: 'list', listId: 'home', filter: 'all' }

function rows(view: View, fields: Partial<Todo>, role = 'owner') {
  const viewer = {
    user: { id: 'ana', inboxId: 'home', dateOrder: 'dmy', timeFormat: '24h', timeZone: 'UTC' },
    now: new Date('2026-12-16T10:00:00Z'),
    today: '2026-12-16',
    lists: [{ id: 'home', name: 'Inbox', inbox: true, role, sort: 'manual' }],
    people: [],
  }
  const todo = { ...blankTodo('one', 'home', '2026-12-16T10:00:00.000Z'), ...fields }
  return { text: render(<Rows viewer={viewer} view={view} page={{ todos: [todo], next: null }} />, ENGLISH) }
}

test('a plain todo is a plain row', async () => {
  const html = rows(INBOX, { title: 'Oil the gate' })
  expect([rowsOf(html), textOf(html)]).toEqual([['Oil the gate'], 'Oil the gate'])
  expect(named(html, 'Delete Oil the gate')).toBeDefined()
  await expect(formatted(html.text)).toMatchFileSnapshot('__snapshots__/plain-row.html')
})

test('a row says in words that it is overdue, repeats and matters', async () => {
  const due = { dueDate: '2026-12-15', dueTime: '09:00', repeat: 'FREQ=MONTHLY' }
  const html = rows(
    { kind: 'today' },
    { title: 'Pay rent', ...due, priority: 'high', tags: ['money'], subtasks: 2 },
  )
  for (const words of ['Overdue', 'Yesterday, 09:00', 'High', '0 of 2', '#money'])
    expect(textOf(html)).toContain(words)
  expect(elements(html)).toContainEqual(expect.objectContaining({ role: 'img', title: 'Every month' }))
  await expect(formatted(html.text)).toMatchFileSnapshot('__snapshots__/overdue-row.html')
})

test('someone who only views a list gets no way to change a row', () => {
  const html = rows(INBOX, { title: 'Oil the gate' }, 'viewer')
  expect(named(html, 'Oil the gate')).toHaveProperty('disabled')
  expect(named(html, 'Delete Oil the gate')).toBeUndefined()
})

test('a notice offers Undo', async () => {
  const html = {
    text: render(
      <NoticePartial notice={{ message: 'Deleted “Oil the gate”', undo: '/undo/one' }} />,
      ENGLISH,
    ),
  }
  expect(textOf(html)).toBe('Deleted “Oil the gate” Undo')
  await expect(formatted(html.text)).toMatchFileSnapshot('__snapshots__/notice.html')
})

test('an error page hands back what was typed', async () => {
  const props = { status: 404, message: 'There is no such list.', requestId: 'one', back: '/today' }
  const html = { text: render(<ErrorPage {...props} form={{ title: 'Oil <the> gate' }} />, ENGLISH) }
  expect(textOf(html)).toContain('Oil <the> gate')
  await expect(formatted(html.text)).toMatchFileSnapshot('__snapshots__/error.html')
})
