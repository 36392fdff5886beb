import { expect, test } from 'vitest'
import { newId } from '@/model/ids'
import { readByLine } from '@/transfer/formats/json/read-by-line'
import { readTodos } from '@/transfer/import/read/read'

const OPTIONS = { timeZone: 'UTC', now: new Date('2026-12-16T10:00:00Z'), weekStart: 'monday' } as const

const exportOf = (todos: object[]) =>
  `{"format":"tickbox","version":1,\n"lists":[\n],\n"todos":[\n${todos.map((todo) => JSON.stringify(todo)).join(',\n')}\n]}\n`

function byLine(text: string, options = {}) {
  const bytes = Buffer.from(text)
  const chunks = Array.from({ length: bytes.length / 999 + 1 }, (_, at) =>
    bytes.subarray(at * 999, (at + 1) * 999),
  )
  const batches = []
  const rest = readByLine(chunks, { ...OPTIONS, ...options }, (todos) => batches.push(todos))
  return rest && { file: { ...rest, todos: batches.flat() }, batches: batches.length }
}

const whole = (text: string) => readTodos(Buffer.from(text), OPTIONS)

test('an export reads the same by line as whole, with series and subtasks across batches', () => {
  const ids = Array.from({ length: 60 }, newId)
  const text = exportOf(
    ids.flatMap((id, index) => [
      {
        id,
        title: 'Wässern',
        completed: true,
        dueDate: '2027-01-01',
        repeat: 'FREQ=DAILY',
        successorId: ids[index + 1],
      },
      { id: newId(), parentId: id, title: 'Fill the can', notes: 'é'.repeat(19_000) },
    ]),
  )
  expect(byLine(text)).toEqual({ file: whole(text), batches: 3 })
})

test('an export of format 1 is read by line, also with the line ends of Windows', () => {
  const text = `{"format":"tickbox","version":1,"exportedAt":"2026-12-16T10:00:00.000Z",
"lists":[
{"id":"01a28fd0-86dc-7001-8000-000000000001","name":"Inbox","inbox":true,"order":0,"sort":"manual","deletedAt":null},
{"id":"01a28fd0-86dc-7001-8000-000000000002","name":"Shed","inbox":false,"order":1,"sort":"due","deletedAt":null}
],
"todos":[
{"id":"01a28fd0-86dc-7001-8000-000000000003","listId":"01a28fd0-86dc-7001-8000-000000000002","title":"Oil the saw","notes":"","completed":false,"repeatFrom":"due","tags":["tools"],"order":1}
]}
`
  expect(byLine(text)?.file).toEqual(whole(text))
  expect(byLine(`\uFEFF${text.replaceAll('\n', '\r\n')}`)?.file).toEqual(whole(text))
})

test('a rearranged export is left to be read whole', () => {
  const parent = { id: newId(), title: 'Pack' }
  const child = { id: newId(), title: 'Socks', parentId: parent.id }
  const reformatted = JSON.stringify(JSON.parse(exportOf([parent])), null, 2)
  for (const text of [
    exportOf([child, parent]),
    exportOf([parent, parent]),
    exportOf([{ title: 'New' }]),
    reformatted,
  ]) {
    expect(byLine(text)).toBeNull()
  }
})

test('an export that was cut short is refused', () => {
  const text = exportOf([{ id: newId(), title: 'Pack' }])
  for (const cut of [3, 10]) expect(() => byLine(text.slice(0, -cut))).toThrow('cut short near line 5')
})
