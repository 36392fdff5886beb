import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { NOW, startApp } from '../../support/app'
import { numbered, upload } from '../../transfer/requests'

test('a preview changes nothing, and a double click imports once', async () => {
  const { me } = await startApp()
  const { location } = (await upload(me, 'Pay rent due:never\n')).headers
  expect((await me.get(location)).text).toMatch(/Import 1 todo.*Line 1.*Pay rent/s)
  expect(await me.todos()).toEqual([])

  await Promise.all([me.post(location), me.post(location)])
  await expect.poll(async () => (await me.get(location)).text).toContain('Imported 1 todo.')
  expect(await me.titles()).toEqual(['Pay rent'])
  expect((await me.get('/settings/import')).text).toContain(`${location}/undo`)
})

test('a file that cannot be read gets the form again, with what to do', async () => {
  const { me } = await startApp()
  const refused = await upload(me, '%PDF-1.7\n')
  expect(refused.status).toBe(422)
  expect(refused.text).toMatch(/type="file".*PDF/s)
  expect((await me.post('/settings/import')).text).toContain('Choose a file to import.')
})

test('a big file asks for its encoding and then its date order, and remembers both', async () => {
  const { me } = await startApp()
  const milk = Buffer.from([0xcc, 0xee, 0xeb, 0xee, 0xea, 0xee]).toString('latin1')
  const file = Buffer.from(
    `Task,Due,Notes\n${milk},03/04/2027,\n${`Rest,,${'z'.repeat(999)}\n`.repeat(40)}`,
    'latin1',
  )
  const { location } = (await upload(me, file, 'a.csv')).headers
  expect((await me.get(location)).text).toContain('Cyrillic: Молоко')
  await me.post(`${location}/answer`, { encoding: 'windows-1251' })
  expect((await me.get(location)).text).toContain('Month first')
  await me.post(`${location}/answer`, { dateOrder: 'mdy' })
  await me.post(location)
  await expect
    .poll(async () => (await me.todos())[0])
    .toMatchObject({ title: 'Молоко', dueDate: '2027-03-04' })
})

test('an upload is mine alone, and can be cancelled', async () => {
  const app = await startApp()
  const ana = await app.setUp('ana')
  const ben = await app.addUser('ben')
  const { location } = (await upload(ana, 'Secret')).headers
  expect((await ben.get(location)).status).toBe(404)
  for (const step of ['', '/answer', '/cancel', '/undo'])
    expect((await ben.post(location + step)).status).toBe(404)
  await ana.post(`${location}/cancel`)
  expect((await ana.post(location)).status).toBe(404)
})

test('only my three latest unfinished uploads are kept', async () => {
  const { me } = await startApp()
  const locations: string[] = []
  for (const count of [1, 2, 3, 4]) locations.push((await upload(me, numbered(count))).headers.location)
  const pages = await Promise.all(locations.map((location) => me.get(location)))
  expect(pages.map(({ status }) => status)).toEqual([404, 200, 200, 200])
})

test('an upload that an older version left running can be imported again', async () => {
  const app = await startApp()
  const { location } = (await upload(app.me, 'Pay rent')).headers
  await app.db.write(async ({ orm, tables: { imports, importParts } }) => {
    const [{ outcome }] = await orm.select().from(imports)
    const running = { ...JSON.parse(outcome), name: 'running', since: Date.parse(NOW) }
    await orm.update(imports).set({ outcome: JSON.stringify(running), file: gzipSync('Pay rent') })
    await orm.delete(importParts)
  })
  expect((await app.me.get(location)).text).toContain('interrupted')
  await app.me.post(location)
  await expect.poll(() => app.me.titles()).toEqual(['Pay rent'])
})

test('warnings are stored by their keys, and those that an older version stored as English still show', async () => {
  const app = await startApp()
  const { location } = (await upload(app.me, 'Pay rent due:never')).headers
  expect((await app.me.get(location)).text).toContain('Due “never” is not a date that Tickbox can read.')
  await app.db.write(async ({ orm, tables: { imports } }) => {
    const [{ outcome }] = await orm.select().from(imports)
    const stage = JSON.parse(outcome)
    expect(stage.summary.warnings).toMatchObject([{ message: { key: 'import.keptInNotes.notADate' } }])
    stage.summary.warnings = [{ line: 1, message: 'An old warning.' }]
    stage.problem = 'An old problem.'
    stage.questions = [{ option: 'dateOrder', line: 1, answers: [{ value: 'dmy', label: 'An old answer' }] }]
    await orm.update(imports).set({ outcome: JSON.stringify(stage) })
  })
  expect((await app.me.get(location)).text).toMatch(
    /An old problem\. Nothing.*An old answer.*An old warning\./s,
  )
})
