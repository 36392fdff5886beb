import { strToU8, Zip, ZipPassThrough, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { LIMITS } from '@/model/limits'
import { lines, read, titles, warning } from '../../files'

const ID = 'ab'.repeat(16)
const CHORES = lines('Name,Status,Due', 'Oil the gate,Done,', 'Sweep,Not started,"May 4, 2027"')

const zip = (files: Record<string, string | Uint8Array>) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, file]) => [name, typeof file === 'string' ? strToU8(file) : file]),
    ),
    { level: 0 },
  )

test('a zip inside a zip is opened, also where the outer one was written as a stream', () => {
  const chunks: Uint8Array[] = []
  const outer = new Zip((_, chunk) => chunks.push(chunk))
  const inner = new ZipPassThrough('Export-Part-1.zip')
  outer.add(inner)
  inner.push(zip({ 'chores.csv': CHORES }), true)
  outer.end()
  expect(titles(read(Buffer.concat(chunks)))).toEqual(['Oil the gate', 'Sweep'])
  expect(() => read(zip({ 'a.zip': zip({ 'b.zip': zip({ 'c.csv': CHORES }) }) }))).toThrow('holds no CSV')
})

test('files without todos are passed over with a warning, and do not count towards the limit', () => {
  const film = new Uint8Array(LIMITS.importBytes + 1)
  const files = { 'app.json': strToU8('{"theme":"dark"}'), 'chores.csv': strToU8(CHORES), 'film.mov': film }
  const reading = read(zipSync(files, { level: 1 }))
  expect(titles(reading)).toEqual(['Oil the gate', 'Sweep'])
  expect(reading.warnings).toEqual([warning(null, 'app.json'), warning(null, 'film.mov')])
})

test('the contacts and saved places in a Google Takeout do not become todos', () => {
  const reading = read(
    zip({
      'Takeout/Aufgaben/Tasks.json':
        '{"kind":"tasks#tasks","items":[{"title":"Sweep","status":"needsAction"}]}',
      'Takeout/Kontakte/Alle/Alle.csv': lines('Name,Birthday,Notes', 'Ida Berg,,Neighbour'),
      'Takeout/Gespeichert/Orte.csv': lines('Title,Note,URL', 'Harbour,,'),
    }),
  )
  expect(titles(reading)).toEqual(['Sweep'])
  expect(reading.warnings).toEqual([warning(null, 'Alle.csv'), warning(null, 'Orte.csv')])
})

test('an empty project in a Todoist backup is called empty, with no advice about curl', () => {
  const header = 'TYPE,CONTENT,PRIORITY,INDENT'
  const reading = read(
    zip({ 'Attic [1].csv': lines(header), 'Yard [2].csv': lines(header, 'task,Sweep,4,1') }),
  )
  expect(titles(reading)).toEqual(['Sweep'])
  expect(reading.warnings).toEqual([warning(1, 'no todos below its header')])
})

test('a damaged file of todos refuses the zip', () => {
  expect(() => read(zip({ 'a.csv': CHORES, 'b.json': '[{"description":"Glue",\n"uuid":"' }))).toThrow(
    'b.json',
  )
})

test('a Notion database comes in once, with the pages of its rows as notes', () => {
  const reading = read(
    zip({
      [`Chores ${ID}.csv`]: CHORES,
      [`Chores ${ID}_all.csv`]: CHORES,
      [`Home/Open ${'cd'.repeat(16)}.csv`]: lines('Name,Status', 'Sweep,Not started'),
      [`Chores/Sweep ${'ef'.repeat(16)}.md`]:
        '# Sweep\n\nStatus: Not started\n\nThe yard too.\n\nMind: the cat',
    }),
  )
  expect(reading.todos).toMatchObject([
    { notes: '' },
    { title: 'Sweep', notes: 'The yard too.\n\nMind: the cat' },
  ])
  expect(reading.warnings).toEqual([warning(null, 'repeats rows')])
  expect(reading.todos[1]?.key).toBe(read(zip({ [`Chores ${ID}_all.csv`]: CHORES })).todos[1]?.key)
})
