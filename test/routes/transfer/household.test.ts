import { randomBytes } from 'node:crypto'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { LIMITS } from '@/model/limits'
import { share, startApp } from '../../support/app'
import { uuid } from '../../transfer/files'
import { exported, importInto, listsOf, undo, upload } from '../../transfer/requests'

const PLAN = randomBytes(700_000)
const RECEIPT = randomBytes(600_000)
const THEN = '2026-03-01T08:00:00.000Z'
const [HOUSE, KITCHEN, ATTIC, PLAN_ID, RECEIPT_ID] = [1, 2, 3, 4, 5].map(uuid)

const attached = (fileId, filename, bytes) => ({ fileId, filename, size: bytes.length, createdAt: THEN })
const file = (todos, rest = {}) =>
  JSON.stringify({ format: 'tickbox', version: 1, lists: [], todos, ...rest })

const HOUSEHOLD = {
  lists: [
    {
      id: HOUSE,
      name: 'House',
      layout: 'board',
      sections: [
        { id: ATTIC, name: 'Attic', order: 1 },
        { id: KITCHEN, name: 'Kitchen', order: 2.5 },
      ],
    },
  ],
  searches: [{ name: 'Mine', query: `listId=${HOUSE}&assigneeId=${uuid(9)}`, assignedToMe: true }],
}
const TODOS = [
  {
    id: uuid(11),
    listId: HOUSE,
    sectionId: KITCHEN,
    title: 'Descale',
    startDate: '2027-01-02',
    dueDate: '2027-01-05',
    repeat: 'FREQ=WEEKLY',
    rotate: true,
    comments: [
      { text: 'Use **vinegar**', author: 'ana', mine: true, createdAt: THEN, editedAt: THEN },
      { text: 'Done it', author: 'ben', createdAt: THEN },
    ],
    attachments: [attached(PLAN_ID, 'plan: 牛奶?.pdf', PLAN), attached(RECEIPT_ID, 'receipt.bin', RECEIPT)],
  },
  { id: uuid(12), listId: HOUSE, title: 'Paint', attachments: [attached(PLAN_ID, 'again.pdf', PLAN)] },
]

const zipOf = (folder = '', others = { [`${folder}attachments/${RECEIPT_ID}/b`]: RECEIPT }) =>
  zipSync(
    {
      [`${folder}tickbox.json`]: strToU8(file(TODOS, HOUSEHOLD)),
      [`${folder}attachments/${PLAN_ID}/a`]: PLAN,
      ...others,
    },
    { level: 0 },
  )

const zipFrom = async (client) => (await client.api('GET', '/export?format=zip')).bytes
const jsonFrom = async (client) => JSON.parse(await exported(client))
const rowsOf = ({ db }, table) => db.read.orm.select().from(db.read.tables[table])

/** Numbers the ids as they first appear, which keeps every link between them. */
function numbered(text) {
  const ids = []
  return text.replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g, (id) =>
    String(ids.includes(id) ? ids.indexOf(id) : ids.push(id) - 1),
  )
}

async function withAna(variables = {}) {
  const app = await startApp(variables)
  await app.setUp()
  return { app, ana: await app.addUser('ana') }
}

test('a zip takes a household to another server, with each shared file once', async () => {
  const [{ ana }, { ana: moved }] = [await withAna(), await withAna()]
  expect((await importInto(ana, zipOf())).json).toMatchObject({ imported: 2, warnings: [] })
  const zip = await zipFrom(ana)
  const { 'tickbox.json': json, ...files } = unzipSync(zip)
  expect(strFromU8(json)).toBe(await exported(ana))
  expect(Object.keys(files).map((path) => path.split('/')[2])).toEqual(['plan_ 牛奶_.pdf', 'receipt.bin'])

  expect((await importInto(moved, zip)).json).toMatchObject({ imported: 2, warnings: [] })
  expect(numbered(await exported(moved))).toBe(numbered(await exported(ana)))
  const [, plan, receipt] = Object.values(unzipSync(await zipFrom(moved)))
  expect([PLAN.equals(plan), RECEIPT.equals(receipt)]).toEqual([true, true])

  const { lists, searches, todos } = await jsonFrom(moved)
  const house = lists[1]
  expect(house).toMatchObject({
    layout: 'board',
    sections: [{ name: 'Attic' }, { name: 'Kitchen', order: 2.5 }],
  })
  expect(searches).toMatchObject([{ name: 'Mine', query: `listId=${house.id}&assigneeId=${moved.id}` }])
  expect(todos[0]).toMatchObject({
    sectionId: house.sections[1].id,
    startDate: '2027-01-02',
    rotate: true,
    comments: TODOS[0].comments,
    attachments: [{ filename: 'plan: 牛奶?.pdf', createdAt: THEN }, { filename: 'receipt.bin' }],
  })
  expect((await moved.get('/')).text).toContain('House')
})

test('importing twice adds nothing, and undoing takes everything back', async () => {
  const { app, ana } = await withAna()
  await ana.addList('House')
  const before = await exported(ana)
  const { id } = (await importInto(ana, zipOf())).json
  const after = await exported(ana)
  for (const again of [zipOf(), await zipFrom(ana), after]) {
    expect((await importInto(ana, again)).json).toMatchObject({ id: null, imported: 0, warnings: [] })
  }
  expect(await exported(ana)).toBe(after)

  await undo(ana, id)
  expect(await exported(ana)).toBe(before)
  for (const table of ['comments', 'attachments', 'files', 'fileParts', 'savedSearches']) {
    expect(await rowsOf(app, table), table).toHaveLength(0)
  }
})

test('a section that has been given a todo outlasts the undo', async () => {
  const { ana } = await withAna()
  const { id } = (await importInto(ana, zipOf())).json
  const house = (await jsonFrom(ana)).lists[1]
  await ana.add({ title: 'Insulate', listId: house.id, sectionId: house.sections[0].id })
  await undo(ana, id)
  expect((await jsonFrom(ana)).lists[1].sections).toMatchObject([{ name: 'Attic' }])
})

test('a comment never becomes another user’s, nor the importer’s if someone else wrote it', async () => {
  const { app, ana } = await withAna()
  const ben = await app.addUser('ben')
  await share(ana, (await ana.addList('House')).id, ben)
  await importInto(ben, zipOf())
  const comments = await rowsOf(app, 'comments')
  expect(comments.map(({ userId, author }) => [userId, author]).sort()).toEqual([
    [null, 'ana'],
    [null, 'ben'],
  ])
})

test('the JSON alone says that its files were left out', async () => {
  const { app, ana } = await withAna()
  const { json } = await importInto(ana, file(TODOS, HOUSEHOLD))
  expect(json).toMatchObject({
    imported: 2,
    warnings: [expect.stringContaining('3 attachments were left out')],
  })
  expect(await rowsOf(app, 'todos')).toMatchObject([{ attachments: 0 }, { attachments: 0 }])
})

test.each([
  ['over the quota', { ATTACHMENT_QUOTA_MB: '1' }, zipOf(), 'no room for the attachment “receipt.bin”', 1],
  ['missing', {}, zipOf('', {}), '“receipt.bin” is missing', 1],
  ['turned off', { ATTACHMENT_QUOTA_MB: '0' }, zipOf(), 'turned off', 0],
])(
  'a file that is %s is left out with a warning, and the rest arrives',
  async (_, variables, zip, words, kept) => {
    const { app, ana } = await withAna(variables)
    expect((await importInto(ana, zip)).json).toMatchObject({
      imported: 2,
      warnings: [expect.stringContaining(words)],
    })
    expect(await rowsOf(app, 'files')).toHaveLength(kept)
  },
)

test('a zip with a damaged file imports nothing', async () => {
  const { app, ana } = await withAna()
  const zip = zipOf()
  zip[1_000_000] ^= 1
  const answer = await importInto(ana, zip)
  expect([answer.status, answer.text]).toEqual([400, expect.stringContaining('damaged')])
  expect(await listsOf(ana)).toHaveLength(1)
  for (const table of ['todos', 'sections', 'files', 'savedSearches'])
    expect(await rowsOf(app, table), table).toHaveLength(0)
})

test('a zip that was unpacked and zipped again can be imported in Settings', async () => {
  const { app, ana } = await withAna()
  const preview = (await upload(ana, zipOf('Backup/'), 'backup.zip')).headers.location
  expect((await ana.get(preview)).text).toContain('New sections')
  await ana.post(preview)
  await expect.poll(() => rowsOf(app, 'attachments'), { timeout: 20_000 }).toHaveLength(3)
  await expect.poll(() => rowsOf(app, 'importRuns'), { timeout: 20_000 }).toHaveLength(0)
})

test('one list’s export has its sections, and no saved searches', async () => {
  const { ana } = await withAna()
  await importInto(ana, zipOf())
  const { lists, searches } = JSON.parse(await exported(ana, `listId=${(await listsOf(ana))[1].id}`))
  expect([lists.length, lists[0].sections.length, searches]).toEqual([1, 2, undefined])
})

test('what does not fit gets a warning, and is kept', async () => {
  const { ana } = await withAna()
  const long = 'ha'.repeat(LIMITS.comment)
  const todos = [
    { title: 'Late', startDate: '2027-02-01', dueDate: '2027-01-01', comments: [{ text: long }] },
    { title: 'Odd', startDate: 'soonish', comments: [{ text: 'Hm', createdAt: 'once' }] },
    { title: 'Plain', comments: ['One', 'Two'] },
  ]
  const searches = [{ name: 'Elsewhere', query: `q=tap&listId=${HOUSE}` }]
  expect((await importInto(ana, file(todos, { searches }))).json.warnings).toHaveLength(5)
  const {
    todos: [late, odd, plain],
    searches: [search],
  } = await jsonFrom(ana)
  expect([late.startDate, late.notes, odd.notes]).toEqual([undefined, 'Start: 2027-02-01', 'Start: soonish'])
  expect(late.comments.map(({ text }) => text).join('')).toBe(long)
  expect([...odd.comments, ...plain.comments].map(({ text }) => text)).toEqual([
    'Hm\n\nWritten: once',
    'One',
    'Two',
  ])
  expect(search.query).toBe('q=tap')
})
