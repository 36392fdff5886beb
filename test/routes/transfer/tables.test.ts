import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { PARTS, SHEET_END, SHEET_PATH, SHEET_START, STYLES } from '@/transfer/formats/xlsx/parts'
import { startApp } from '../../support/app'
import { importInto, upload } from '../../transfer/requests'

const text = (address: string, words: string) =>
  `<c r="${address}" t="inlineStr"><is><t>${words}</t></is></c>`

function workbook(rows: string) {
  const files = Object.entries({ ...PARTS, [SHEET_PATH]: SHEET_START + rows + SHEET_END })
  return zipSync(Object.fromEntries(files.map(([path, xml]) => [path, strToU8(xml)])))
}

test('my Excel export keeps text as text, and imports back', async () => {
  const { me } = await startApp()
  const titles = ['007', '1/2', '=1+1', "'=2", '<b> & _x0041_']
  for (const title of titles) await me.add({ title, notes: 'One\ntwo', dueDate: '2027-03-04' })
  const file = (await me.api('GET', '/export?format=xlsx')).bytes
  expect(strFromU8(unzipSync(file)[SHEET_PATH])).toContain('t="inlineStr"><is><t>007</t>')
  expect((await importInto(me, file)).json).toMatchObject({ format: 'xlsx', imported: 0, duplicates: 5 })

  const { me: other } = await startApp()
  expect((await importInto(other, file)).json).toMatchObject({ imported: 5, warnings: [] })
  expect(await other.titles()).toEqual(await me.titles())
  expect((await other.todos())[0]).toMatchObject({ notes: 'One\ntwo', dueDate: '2027-03-04' })
})

test('a date cell needs no question, and a sheet that is mostly gaps is refused', async () => {
  const { me } = await startApp()
  const header = `<row r="1">${text('A1', 'Task')}${text('B1', 'Due')}</row>`
  const row = `<row r="2">${text('A2', 'Glue')}<c r="B2" s="${STYLES.date}"><v>46450.75</v></c></row>`
  await importInto(me, workbook(`${header}${row}<row r="1048576"><c r="XFD1048576" s="1"/></row>`))
  expect(await me.todos()).toMatchObject([{ title: 'Glue', dueDate: '2027-03-04', dueTime: '18:00' }])
  const far = `<row r="1048576">${text('XFD1048576', 'Far')}</row>`
  expect((await importInto(me, workbook(header + far))).status).toBe(413)
  expect((await importInto(me, workbook('<row'))).json.error).toBeDefined()
})

const NUMBERED = 'Task,Priority\nGlue,1\nTape,3'

test('the API warns of numbered priorities and keeps them, unless I say which way they run', async () => {
  const { me } = await startApp()
  expect((await importInto(me, NUMBERED)).json.warnings).toEqual([expect.stringContaining('priorityOrder')])
  expect(await me.todos()).toMatchObject([
    { priority: null, notes: 'Priority: 1' },
    { priority: null, notes: 'Priority: 3' },
  ])
  expect((await importInto(me, NUMBERED, 'priorityOrder=highest-first')).json.duplicates).toBe(2)
})

test.each([
  ['highest-first', 'high', 'low'],
  ['lowest-first', 'low', 'high'],
])('the preview asks which way priorities run: %s', async (priorityOrder, first, second) => {
  const { me } = await startApp()
  const { location } = (await upload(me, NUMBERED, 'a.csv')).headers
  expect((await me.get(location)).text).toContain('1 is high, 3 is low')
  await me.post(`${location}/answer`, { priorityOrder })
  await me.post(location)
  await expect.poll(() => me.todos()).toMatchObject([{ priority: first, notes: '' }, { priority: second }])
})

test('I choose the columns of a table whose titles cannot be found, and can correct my choice', async () => {
  const { me } = await startApp()
  const table = 'Wann,Was,Wo\n2027-01-05,Glue,Shed\n2027-01-06,Tape,Loft'
  expect((await importInto(me, table)).text).toContain('header row')
  const { location } = (await upload(me, table, 'a.csv')).headers
  expect((await me.get(location)).text).toContain('Column 2: Was')
  const answers = { titleColumn: '2', notesColumn: '', dueColumn: '1', firstRow: 'headings' }
  await me.post(`${location}/answer`, { ...answers, listColumn: '2' })
  expect((await me.get(location)).text).toContain('only once')
  await me.post(`${location}/answer`, { ...answers, listColumn: '3' })
  await me.post(`${location}/answer`, { ...answers, listColumn: '' })
  await me.post(location)
  await expect
    .poll(() => me.todos())
    .toMatchObject([{ title: 'Glue', dueDate: '2027-01-05', notes: 'Wo: Shed' }, { title: 'Tape' }])
})

test('the API takes the columns of a table without a header', async () => {
  const { me } = await startApp()
  await importInto(me, 'Glue;2027-01-05;yes\nTape;2027-01-06;no', 'titleColumn=1&dueColumn=2&doneColumn=3')
  expect(await me.todos()).toMatchObject([
    { title: 'Glue', completed: true },
    { title: 'Tape', completed: false, dueDate: '2027-01-06' },
  ])
})
