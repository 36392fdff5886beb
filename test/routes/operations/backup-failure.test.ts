import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { createLog } from '@/log'
import { keepHouse } from '@/operations/housekeeping'
import { zeroPageOf } from '../../db/damage'
import { newUrl } from '../../db/opening'
import { addList } from '../../db/rows'
import { NOW, startApp } from '../../support/app'
import { newFolder, refusalOf, run } from '../../support/process'

const WARNING = 'The last backup failed'

async function startWatched() {
  const DATABASE_URL = await newUrl('sqlite')
  const app = await startApp({ DATABASE_URL, METRICS_TOKEN: 'secret', DAILY_BACKUP: 'false' })
  const log = createLog('info', { write: (line) => app.logs.push(line) })
  return {
    app,
    settings: { DATABASE_URL },
    backUpDaily: () =>
      keepHouse({ config: { dailyBackup: true }, db: app.db, log, clock: () => new Date(NOW) }),
    metrics: async () => (await app.visitor({ Authorization: 'Bearer secret' }).get('/metrics')).text,
  }
}

test('in local mode, a failed daily backup shows on every page and in the metrics until one succeeds', async () => {
  const { app, backUpDaily, metrics } = await startWatched()
  const pages = () => Promise.all(['/today', '/settings'].map(async (path) => (await app.me.get(path)).text))
  const folder = join(dirname(app.databaseUrl), 'backups')
  expect((await pages()).join()).not.toContain(WARNING)

  writeFileSync(folder, 'in the way')
  await backUpDaily()
  for (const page of await pages()) expect(page).toContain(WARNING)
  expect(await metrics()).toContain('tickbox_backup_failed 1')

  rmSync(folder)
  await backUpDaily()
  expect((await pages()).join()).not.toContain(WARNING)
  expect(await metrics()).toContain('tickbox_backup_failed 0')
})

test('when the command meets damage in a large database, the good backup stays and only the admin is warned', async () => {
  const { app, settings, backUpDaily, metrics } = await startWatched()
  const admin = await app.setUp()
  const guest = await app.addUser('guest')
  await addList(app.db, 'large', 'x'.repeat(1_000_000))
  const file = join(newFolder(), 'copy.db')
  expect((await run(['backup', file], settings)).code).toBe(0)
  const good = readFileSync(file)
  await app.stop()
  zeroPageOf(app.databaseUrl, 'invites')
  await app.start()

  expect(await refusalOf(['backup', file], settings)).toContain('is damaged')
  expect(readFileSync(file).equals(good)).toBe(true)
  expect(readdirSync(dirname(file))).toEqual(['copy.db'])
  expect((await admin.get('/today')).text).toMatch(new RegExp(`${WARNING}.*is damaged`))
  expect(await guest.get('/today')).toMatchObject({ status: 200, text: expect.not.stringContaining(WARNING) })
  expect(await metrics()).toContain('tickbox_backup_failed 1')
  await backUpDaily()
  expect(app.logs.join('')).toMatch(/"level":"error".*"chore":"backup".*is damaged/)

  await app.stop()
  expect((await run(['restore', file], settings)).code).toBe(0)
  await app.start()
  expect(await admin.get('/today')).toMatchObject({ status: 200, text: expect.not.stringContaining(WARNING) })
})
