import fc from 'fast-check'
import { expect, test } from 'vitest'
import { SORTS } from '@/model/list'
import { cleanLine, cleanTags, cleanText } from '@/model/text'
import { PRIORITIES } from '@/model/todo/todo'
import type { ExportList, ExportTodo } from '@/model/transfer/export'
import type { ParsedFile } from '@/model/transfer/parsed-file'
import { exportTodo, INBOX, read, uuid, warning, write } from '../files'

const RUNS = { seed: 20270105, numRuns: 200 }
const AWKWARD = [
  '=1+1',
  "'",
  '"',
  ',',
  ';',
  '\t',
  '\n',
  ' ',
  '-',
  '---',
  '@',
  '+',
  '\\',
  '{',
  '[',
  '|',
  'Title',
  'Inbox',
  'inbox',
  'sep=;',
  'BEGIN:VTODO',
  '- [ ] a',
  '03/04/2027',
  'N/A',
  '牛奶',
  '🙂',
  '\uFEFF',
  '\u2028',
]
const RULES = [
  'FREQ=DAILY',
  'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,FR',
  'FREQ=MONTHLY;BYMONTHDAY=-1;COUNT=4',
  'FREQ=YEARLY;UNTIL=20400101',
]

const text = fc
  .array(fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', maxLength: 5 }), fc.string()), {
    maxLength: 5,
  })
  .map((parts) => cleanText(parts.join('')))
const line = text.map(cleanLine).filter(Boolean)
const instant = fc.integer({ min: 0, max: 4e12 }).map((time) => new Date(time).toISOString())
const date = instant.map((iso) => iso.slice(0, 10))
const username = fc.option(fc.constantFrom('ana', 'ben'))

const schedule = fc.oneof(
  fc.constant({}),
  fc.record({ dueDate: date, dueTime: fc.constantFrom(null, '00:00', '09:30') }),
  fc.record({
    dueDate: date,
    repeat: fc.constantFrom(...RULES),
    repeatFrom: fc.constantFrom('due', 'completion'),
    repeatStart: fc.option(date),
  }),
)
const comment = fc.record({
  text: text.filter((written) => written.trim() !== ''),
  author: username,
  mine: fc.boolean(),
  createdAt: instant,
  editedAt: fc.option(instant),
})
const attachment = fc.record({
  fileId: fc.uuid(),
  filename: fc.constantFrom('a.png', 'Ünï 🙂.txt', '"x".pdf'),
  size: fc.nat(),
  createdAt: instant,
})
const reminder = fc.oneof(
  fc.nat(50_000).map((minutesBefore) => ({ minutesBefore })),
  date.map((day) => ({ at: `${day}T08:15` })),
)
const sketch = fc.record({
  details: fc.record({
    rotate: fc.boolean(),
    reminders: fc.option(fc.uniqueArray(reminder, { maxLength: 5, selector: (one) => JSON.stringify(one) })),
    comments: fc.array(comment, { maxLength: 2 }),
    attachments: fc.array(attachment, { maxLength: 2 }),
  }),
  start: fc.option(date),
  section: fc.nat(3),
  fields: fc.record({
    title: line,
    notes: text,
    priority: fc.constantFrom(null, ...PRIORITIES),
    tags: fc.array(text, { maxLength: 3 }).map(cleanTags),
    assignee: username,
    order: fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((order) => order + 0),
    createdAt: instant,
    updatedAt: instant,
  }),
  schedule,
  completion: fc.option(fc.record({ completedAt: instant, completer: username }), { freq: 2 }),
  deletedAt: fc.option(fc.integer({ min: 1, max: 4e12 }), { freq: 2 }),
  list: fc.nat(),
  parent: fc.option(fc.nat(), { freq: 2 }),
  hasSuccessor: fc.boolean(),
})
const listSketch = fc.record({
  name: line,
  sort: fc.constantFrom(...SORTS),
  layout: fc.constantFrom('list', 'board'),
  muted: fc.constantFrom(true, undefined),
  sections: fc.array(line, { maxLength: 3 }),
  deletedAt: fc.constantFrom(null, null, 1e12),
})

const account = fc
  .record({
    named: fc.array(listSketch, { maxLength: 3 }),
    sketches: fc.array(sketch, { maxLength: 6, size: 'max' }),
  })
  .map(({ named, sketches }) => {
    const lists: ExportList[] = [
      INBOX,
      ...named.map((list, at) => ({
        ...list,
        id: uuid(100 + at),
        inbox: false,
        order: at + 1,
        sections: list.sections.map((name, order) => ({ id: uuid(1000 + at * 10 + order), name, order })),
      })),
    ]
    const todos: ExportTodo[] = []
    sketches.forEach(({ fields, schedule, completion, list, details, start, section, ...links }, at) => {
      const parent = links.parent === null ? undefined : todos[links.parent % at]
      const deletedAt = parent?.deletedAt ?? links.deletedAt
      const home = lists[list % lists.length]
      todos.push(
        exportTodo(at, {
          ...fields,
          ...schedule,
          ...completion,
          ...details,
          startDate: start && schedule.dueDate && start > schedule.dueDate ? schedule.dueDate : start,
          sectionId: parent ? null : (home.sections[section]?.id ?? null),
          listId: parent?.listId ?? home.id,
          parentId: parent?.id ?? null,
          successorId: links.hasSuccessor && at > 0 ? uuid(at - 1) : null,
          deletedAt,
          deletedWith: deletedAt ? (parent?.deletedWith ?? uuid(at)) : null,
        }),
      )
    })
    return { lists, todos: todos.sort((a, b) => a.order - b.order) }
  })

const byId = <Todo extends { id: string | null }>(todos: Todo[]): Todo[] =>
  todos.toSorted((a, b) => String(a.id).localeCompare(String(b.id)))

function restored({ lists, todos }: ParsedFile): ExportTodo[] {
  const idOf = (key: string | null): string | null => todos.find((todo) => todo.key === key)?.id ?? null
  const sections = lists.flatMap((list) => list.sections)
  return todos.map(
    ({ key, listKey, sectionKey, parentKey, successorKey, deletedWithKey, completed, line, ...todo }) =>
      exportTodo(0, {
        ...todo,
        id: todo.id ?? '',
        order: todo.order ?? Number.NaN,
        createdAt: todo.createdAt ?? '',
        updatedAt: todo.updatedAt ?? '',
        listId: lists.find((list) => list.key === listKey)?.id ?? listKey,
        sectionId: sections.find((section) => section.key === sectionKey)?.id ?? null,
        parentId: idOf(parentKey),
        successorId: idOf(successorKey),
        deletedWith: idOf(deletedWithKey),
      }),
  )
}

test('a JSON export brings back every list and todo, the trash included', async () => {
  await fc.assert(
    fc.asyncProperty(account, async ({ lists, todos }) => {
      const reading = read(await write('json', todos, lists))
      expect(reading.warnings).toEqual([])
      const withoutKey = ({ key, ...rest }) => rest
      expect(
        reading.lists.map((list) => withoutKey({ ...list, sections: list.sections.map(withoutKey) })),
      ).toEqual(lists)
      expect(byId(restored(reading))).toEqual(byId(todos))
    }),
    RUNS,
  )
})

const SINGLE = { repeat: null, repeatFrom: 'due', repeatStart: null }
const ONLY_IN_JSON = {
  sectionId: null,
  startDate: null,
  rotate: false,
  reminders: null,
  comments: [],
  attachments: [],
}

test('a CSV export brings back every todo outside the trash, and only one repeat for each series', async () => {
  await fc.assert(
    fc.asyncProperty(account, async ({ lists, todos }) => {
      const reading = read(await write('csv', todos, lists))
      const live = todos.filter(
        (todo) => !todo.deletedAt && !lists.find(({ id }) => id === todo.listId)?.deletedAt,
      )
      const used = [...new Set(live.map(({ listId }) => listId))]
      const keyed = live.map((todo) => ({
        ...todo,
        ...ONLY_IN_JSON,
        ...(todo.repeat && todo.successorId && !todo.completedAt && SINGLE),
        successorId:
          (todo.repeat && todo.completedAt && live.find(({ id }) => id === todo.successorId)?.id) || null,
        listId: reading.lists[used.indexOf(todo.listId)]?.key,
      }))
      expect(reading.warnings).toEqual(live.length > 0 ? [] : [warning(1, 'No todos were found')])
      expect(reading.lists).toMatchObject(
        used.map((id) => ({ name: lists.find((list) => list.id === id)?.name, inbox: id === INBOX.id })),
      )
      expect(byId(restored(reading))).toEqual(byId(keyed))
    }),
    RUNS,
  )
})
