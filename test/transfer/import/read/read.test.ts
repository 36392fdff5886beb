import { strToU8, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { Invalid, TooLarge } from '@/model/errors'
import { LIMITS } from '@/model/limits'
import { lines, read, shown, warning } from '../../files'

const bytes = (text: string): Buffer => Buffer.from(text, 'latin1')

test.each<[string, string | Uint8Array, string]>([
  ['a PDF', '%PDF-1.7\n1 0 obj', 'Copy the todos'],
  ['a picture', bytes('\x89PNG\r\n\x1a\n\0\0'), 'picture'],
  ['an .xlsb', zipSync({ 'xl/workbook.bin': strToU8('<a/>') }), 'Save it as CSV'],
  ['a zip of photos', zipSync({ 'a.jpg': strToU8('a') }), 'holds no CSV'],
  ['half a zip', zipSync({ 'a.csv': strToU8('Task\nGlue') }).subarray(0, 50), 'damaged'],
  ['a binary file', Uint8Array.from({ length: 999 }, (_, at) => (at * 37) % 256), 'not a text file'],
  ['a web page', '<!DOCTYPE html><p>Sign in</p>', 'web page'],
  ['a program', lines('function a() {', '  b();', '}'), 'program'],
  ['other JSON', '{"name":"app","description":"An app"}', 'not from an app that Tickbox knows'],
  ['JSON below a remark', '# Saved today\n[{"description":"Glue"}]', 'not a list of todos'],
  ['half a JSON file', '[{"description":"Glue",\n"uuid":"', 'cut short'],
  ['half a calendar', lines('BEGIN:VCALENDAR', 'BEGIN:VTODO', 'SUMMARY:Glue'), 'cut short'],
  [
    'a calendar of events',
    lines('BEGIN:VCALENDAR', 'BEGIN:VEVENT', 'END:VEVENT', 'END:VCALENDAR'),
    'no todos',
  ],
  ['an address book', lines('Name,Email', 'Ana,ana@example.com'), 'header row'],
  ['a table without a header', lines('Glue;2027-01-05;no', 'Tape;2027-01-06;no'), 'header row'],
  ['one endless line', 'word '.repeat(300_000), 'one todo on each line'],
  ['an empty file', '\uFEFF\r\n', 'empty'],
])('%s is refused with what to do', (_, file, advice) => {
  expect(() => read(file)).toThrow(Invalid)
  expect(() => read(file)).toThrow(advice)
})

test('a file past the limits is refused, also once unzipped', () => {
  const huge = new Uint8Array(LIMITS.importBytes + 1)
  const zip = Buffer.from(zipSync({ 'a.csv': huge }, { level: 1 }))
  expect(() => read(huge)).toThrow(TooLarge)
  expect(() => read(zip)).toThrow(TooLarge)
  zip.writeUInt32LE(10, 22)
  zip.writeUInt32LE(10, zip.lastIndexOf('PK\x01\x02') + 24)
  expect(() => read(zip)).toThrow(TooLarge)
  expect(() => read('a\n'.repeat(LIMITS.importTodos + 1))).toThrow(TooLarge)
})

test('what is too long for a todo is kept in its notes, and then in subtasks', () => {
  const title = 'long '.repeat(300).trim()
  const tags = Array.from({ length: 51 }, (_, at) => `t${at}`).join(' #')
  const { todos, warnings } = read(lines('Task,Tags,Notes', `${title},${tags},${'n'.repeat(20_000)}`))
  expect(todos.map((todo) => [todo.title.length, todo.tags.length, todo.parentKey])).toEqual([
    [1_000, 50, null],
    [13, 0, todos[0]?.key],
  ])
  expect(todos[1]?.notes).toBe(`\n\nTitle: ${title}\nTags: t50`)
  expect(warnings).toHaveLength(3)
})

test('subtasks nested too deep move up', () => {
  const reading = read(lines(...'abcdefgh'.split('').map((title, depth) => ' '.repeat(depth) + title)))
  expect(
    shown(reading)
      .map(({ parent }) => parent ?? '-')
      .join(''),
  ).toBe('-abcdeee')
  expect(reading.warnings).toEqual([warning(7, 'moved up'), warning(8, 'moved up')])
})

test('todos that are each other’s parents, or orphans, still arrive', () => {
  const reading = read(lines('ID,Task,Parent ID', '1,a,2', '2,b,1', '3,c,9'))
  expect(shown(reading).map(({ title, parent }) => [title, parent])).toEqual([
    ['a', undefined],
    ['b', 'a'],
    ['c', undefined],
  ])
})

test('rows that differ only in a column without a field are different todos', () => {
  const key = (client: string): string | undefined =>
    read(lines('Task,Client', `Invoice,${client}`)).todos[0]?.key
  expect(key('Ana')).not.toBe(key('Ben'))
  expect(key('"12,5"')).toBe(key('12.5'))
})

test('a reading can pass between threads', () => {
  const reading = read(lines('Bake +Home due:never', ' Flour'))
  expect(structuredClone(reading)).toStrictEqual(reading)
})
