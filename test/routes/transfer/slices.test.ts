import { randomBytes } from 'node:crypto'
import { expect, test } from 'vitest'
import { share, startApp } from '../../support/app'
import { holdWrite, settled } from '../../support/jobs'
import { exported, importInto, listNames, listsOf, longNotes, undo, upload } from '../../transfer/requests'

/** Holds back an app's writes, once it has saved some todos, until the result is called. */
function holdOnceSaving({ db }): Promise<(error?: Error) => void> {
  const { write } = db
  return new Promise((resolve) => {
    let held: Promise<void> | undefined
    db.write = async (job) => {
      const { orm, tables } = db.read
      const [run] = await orm.select().from(tables.importRuns)
      // A heartbeat may store the progress of a slice before the slice itself is saved.
      const hasSaved = run?.done > 0 && (await orm.$count(tables.todos)) > 0
      // The import's own writes are told from the test's, and from its heartbeat, by their job.
      if (!held && hasSaved && String(job).includes('job(tx)')) {
        held = new Promise((go, fail) => resolve((error) => (error ? fail(error) : go())))
        await held
      }
      return write(job)
    }
  })
}

const eventually = (client, path: string) =>
  expect.poll(async () => (await client.get(path)).text, { timeout: 30_000 })

test('others write during my import, and any process shows how far it is', async () => {
  const app = await startApp()
  const other = await startApp({ DATABASE_URL: app.databaseUrl })
  const { location } = (await upload(app.me, longNotes(30), 'a.csv')).headers
  const second = (await upload(app.me, 'Other')).headers.location
  const holding = holdOnceSaving(app)
  await app.me.post(location)
  const release = await holding

  await other.me.add('Meanwhile')
  expect((await other.me.get(location)).text).toMatch(
    /http-equiv="refresh".*Saved \d+ of 30 todos.*<progress/s,
  )
  expect((await other.me.htmx(location).get(location)).text).not.toContain('http-equiv')
  expect((await other.me.post(second)).status).toBe(409)
  release()
  await eventually(other.me, location).toContain('Imported 30 todos.')
  expect(await listsOf(app.me)).toMatchObject([{ active: 1 }, { name: 'Big', active: 30 }])
})

test('a failed import is taken back, with what I changed meanwhile in the trash, and can be run again', async () => {
  const app = await startApp()
  const { me } = app
  await me.addList('Big')
  const { location } = (await upload(me, longNotes(30), 'a.csv')).headers
  const holding = holdOnceSaving(app)
  await me.post(location)
  const release = await holding
  await me.api('PATCH', `/todos/${(await me.todos())[0].id}`, { title: 'Mine now' })
  release(new Error('The disk is gone.'))

  await eventually(me, location).toContain('Nothing was imported.')
  expect(await me.titles()).toEqual([])
  expect(await me.titles('filter=trash')).toEqual(['Mine now'])
  await me.post(location)
  await eventually(me, location).toContain('Imported 30 todos.')
})

test('an import leaves nothing in a list that I was removed from halfway', async () => {
  const app = await startApp()
  const ana = await app.setUp('ana')
  const ben = await app.addUser('ben')
  const { id } = await ana.addList('Big')
  await share(ana, id, ben)
  const holding = holdOnceSaving(app)
  const importing = importInto(ben, longNotes(30))
  const release = await holding
  await ana.post(`/lists/${id}/members/${ben.id}/role`, { role: 'viewer' })
  release()

  expect((await importing).status).toBe(409)
  expect(await listsOf(ana)).toMatchObject([{ active: 0 }, { active: 0 }])
  expect((await ben.get('/settings/import')).text).not.toContain('/undo')
})

test('subtasks whose parent I delete during the import are not hidden with it', async () => {
  const app = await startApp()
  const { me } = app
  const holding = holdOnceSaving(app)
  const importing = importInto(me, `Parent\n${'  Step\n'.repeat(299)}`)
  const release = await holding
  await me.api('DELETE', `/todos/${(await me.todos())[0].id}`)
  release()
  expect((await importing).json.imported).toBe(300)
  expect(await listsOf(me)).toMatchObject([{ active: 100 }])
})

test('a slow undo shows its progress, and leaves no row of its lists', async () => {
  const app = await startApp()
  const { id } = (await importInto(app.me, longNotes(30))).json
  const holding = holdWrite(app, 3)
  const sent = app.me.post(`/settings/import/${id}/undo`)
  const { release } = await holding
  expect((await sent).headers.location).toMatch(/^\/jobs\//)
  release()
  expect((await settled(app.me, sent)).text).toContain('Removed 30 todos.')
  expect(await listNames(app.me)).toEqual(['Inbox'])
  const { orm, tables } = app.db.read
  expect(await orm.select().from(tables.lists)).toHaveLength(1)
  expect((await undo(app.me, id)).json).toEqual({ removed: 30, trashed: 0 })
})

test('a big upload is stored in parts, which go once it is imported', async () => {
  const { me, db } = await startApp()
  const notes = Array.from({ length: 60 }, () => randomBytes(14_000).toString('base64url').replace(/^-/, 'a'))
  const file = `Task,Notes\n${notes.map((text) => `Read,${text}`).join('\n')}`
  const { location } = (await upload(me, file, 'a.csv')).headers
  const parts = () => db.read.orm.select().from(db.read.tables.importParts)
  expect(await parts()).toHaveLength(2)
  await me.post(location)
  await expect.poll(async () => (await parts()).length, { timeout: 30_000 }).toBe(0)
  expect(JSON.parse(await exported(me)).todos.map((todo) => todo.notes)).toEqual(notes)
})

test('an upload that is too large points to the command', async () => {
  const { me } = await startApp()
  const huge = new Uint8Array(51 * 1024 * 1024)
  expect((await importInto(me, huge)).text).toContain('tickbox import FILE')
  expect((await upload(me, huge)).text).toMatch(/larger than 50 MB.*tickbox import FILE/)
})
