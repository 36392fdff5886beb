import { sql } from 'drizzle-orm'
import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { LIMITS } from '@/model/limits'
import { share, startApp, withToken } from '../../support/app'
import { newDatabase } from '../../support/process'
import { exported, importInto, listNames, listsOf, numbered } from '../../transfer/requests'

const FILE = '(A) Pay rent +Home @money due:2027-01-01\n  Find the card\nx Call Mum\nBuy milk\nBuy milk\n'
const AMBIGUOUS = 'Task,Due\nPay rent,03/04/2027\n'

test('a file brings its lists, subtasks and counts, after the todos already there', async () => {
  const { me } = await startApp()
  await me.add('Mine')
  const { json } = await importInto(me, FILE)
  expect(json).toMatchObject({ format: 'todotxt', imported: 5, skipped: 0, newLists: 1, warnings: [] })
  expect(await me.titles('listId=inbox')).toEqual(['Mine', 'Call Mum', 'Buy milk', 'Buy milk'])
  const [inbox, home] = await listsOf(me)
  expect([inbox, home]).toMatchObject([
    { active: 3, completed: 1 },
    { name: 'Home', active: 1 },
  ])
  const [rent, card] = await me.todos(`listId=${home.id}`)
  expect(rent).toMatchObject({ priority: 'high', tags: ['money'], dueDate: '2027-01-01' })
  expect(card.parentId).toBe(rent.id)
})

test('a dry run tells the same, and changes nothing', async () => {
  const { me } = await startApp()
  const before = await exported(me)
  const tried = await importInto(me, FILE, 'dryRun=true')
  expect(await exported(me)).toBe(before)
  expect({ ...(await importInto(me, FILE, 'dryRun=false')).json, id: null }).toEqual(tried.json)
  expect(await me.todos()).toHaveLength(5)
})

test('the same file twice makes no duplicates, even at once or after a rename', async () => {
  const { me } = await startApp()
  const answers = await Promise.all([importInto(me, FILE), importInto(me, FILE)])
  expect(answers.map(({ json }) => json.imported).sort()).toEqual([0, 5])
  await me.api('PATCH', `/lists/${(await listsOf(me))[1].id}`, { name: 'House' })
  expect((await importInto(me, FILE)).json).toMatchObject({ id: null, imported: 0, skipped: 5 })
  expect(await listNames(me)).toEqual(['Inbox', 'House'])
})

test('a file that has grown adds only what is new, under parents from before', async () => {
  const { me } = await startApp()
  await importInto(me, 'Pack\n  Socks\n')
  expect((await importInto(me, 'Pack\n  Socks\n  Hat\n')).json).toMatchObject({ imported: 1, duplicates: 2 })
  const [pack] = await me.todos()
  expect(await me.titles(`parentId=${pack.id}`)).toEqual(['Socks', 'Hat'])
})

test.each(['json', 'csv', 'todotxt', 'ics'])(
  'my own %s export adds only what I have deleted since',
  async (format) => {
    const { me } = await startApp()
    const { id: listId } = await me.addList('Back garden')
    const parent = await me.add({
      title: 'Dig +deep @dawn',
      listId,
      dueDate: '2027-01-31',
      repeat: 'FREQ=WEEKLY',
    })
    await me.add({ title: 'Find the spade', parentId: parent.id, completed: true })
    await me.add({ title: 'Weed', listId })
    const twin = await me.add({ title: 'Weed', listId })
    const file = await exported(me, `format=${format}`)
    expect((await importInto(me, file)).json).toMatchObject({ imported: 0, duplicates: 4, newLists: 0 })

    await me.api('DELETE', `/todos/${twin.id}`)
    expect((await importInto(me, file)).json).toMatchObject({ imported: 1, duplicates: 3, newLists: 0 })
    expect(await me.todos(`listId=${listId}`)).toHaveLength(4)
  },
)

test('lists are matched by name among those I may edit', async () => {
  const app = await startApp()
  const ana = await app.setUp('ana')
  const ben = await app.addUser('ben')
  const [shop, plans] = [await ana.addList('Shop'), await ana.addList('Plans')]
  await share(ana, shop.id, ben)
  await share(ana, plans.id, ben, 'viewer')
  await importInto(ben, 'Milk +shop\nSail +Plans\n')
  expect(await ana.titles()).toEqual(['Milk'])
  expect(await listNames(ben)).toEqual(['Inbox', 'Shop', 'Plans', 'Plans'])
})

test("the ids in someone else's export neither reach nor betray their todos", async () => {
  const app = await startApp()
  const ana = await app.setUp('ana')
  const ben = await app.addUser('ben')
  const list = await ana.addList('Private')
  const { id: anaId } = (await ana.api('GET', '/me')).json
  const todo = await ana.add({ title: 'Secret', listId: list.id, assigneeId: anaId })
  const before = await exported(ana)

  const { json } = await importInto(ben, before.replace('Secret', 'Changed'))
  expect(json).toMatchObject({ imported: 1, duplicates: 0, warnings: [expect.stringContaining('“ana”')] })
  expect(await exported(ana)).toBe(before)
  expect(await exported(ben)).not.toMatch(new RegExp(`${todo.id}|${list.id}|Secret|assignee`))
})

test('a failure near the end leaves nothing behind', async () => {
  const app = await startApp({ DATABASE_URL: await newDatabase() })
  const index = sql`create unique index one_last on todos (title) where title = 'Last'`
  await app.db.write(async ({ orm }) => ('execute' in orm ? orm.execute(index) : orm.run(index)))
  expect((await importInto(app.me, `${numbered(3000, ' +Big')}\nLast\nLast`)).status).toBe(500)
  expect(await app.me.todos()).toEqual([])
  expect(await listNames(app.me)).toEqual(['Inbox'])
})

test.each([
  ['small', ''],
  ['big', 'Rest,\n'.repeat(6000)],
])('a %s file with an ambiguous date names the cause, and takes an answer', async (_, rest) => {
  const { me } = await startApp()
  const asked = await importInto(me, AMBIGUOUS + rest)
  expect(asked.status).toBe(400)
  expect(asked.json.fields.dateOrder).toContain('03/04/2027')
  await importInto(me, AMBIGUOUS + rest, 'dateOrder=mdy')
  expect((await me.todos())[0].dueDate).toBe('2027-03-04')
})

test('subtasks are counted across a big file', async () => {
  const { me } = await startApp()
  await importInto(me, `Parent\n${numbered(2600).replace(/^/gm, '  ')}`)
  expect((await me.get('/')).text).toContain('0 of 2600')
})

test('files past the limits, and of another kind, are refused', async () => {
  const { me } = await startApp()
  const huge = new Uint8Array(LIMITS.importBytes + 1).fill(97)
  const lists = Array.from({ length: 2001 }, (_, index) => `a +list${index}`).join('\n')
  for (const file of [huge, zipSync({ 'a.txt': huge }, { level: 1 }), 'a\n'.repeat(200_001), lists]) {
    expect((await importInto(me, file)).status).toBe(413)
  }
  expect((await importInto(me, '%PDF-1.7\n')).json.fields.file).toContain('PDF')
  expect(await me.todos()).toEqual([])
})

test('warnings are bounded, and say how many more there are', async () => {
  const { me } = await startApp()
  const { warnings } = (await importInto(me, numbered(1200, ' due:never'), 'dryRun')).json
  expect(warnings).toHaveLength(1000)
  expect(warnings[0]).toMatch(/^Line 1: /)
  expect(warnings.at(-1)).toBe('201 more warnings are not shown.')
})

test('a read-only token can export, and not import', async () => {
  const reader = await withToken(await (await startApp()).setUp(), 'read')
  expect((await reader.api('GET', '/export')).status).toBe(200)
  expect((await importInto(reader, FILE)).status).toBe(403)
})

test.each([
  ['', 'filename=Work.csv'],
  ['filename=Work.csv', ''],
])('a Todoist file is the same with and without its name: %j, then %j', async (first, second) => {
  const { me } = await startApp()
  const file = 'TYPE,CONTENT,INDENT\ntask,Plan,1\ntask,Ask,2\ntask,Plan,1\n'
  await importInto(me, file, first)
  expect((await importInto(me, file, second)).json).toMatchObject({ imported: 0, duplicates: 3 })
})

test('two Todoist projects keep their equal tasks', async () => {
  const { me } = await startApp()
  await importInto(me, 'TYPE,CONTENT\ntask,Plan\n', 'filename=Work.csv')
  expect((await importInto(me, 'TYPE,CONTENT\ntask,Plan\n', 'filename=Home.csv')).json.imported).toBe(1)
})
