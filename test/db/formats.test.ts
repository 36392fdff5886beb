import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readMigrations } from '@/db/migrations'
import { openPostgres } from '@/db/postgres/open'
import { openSqlite } from '@/db/sqlite/open'
import { packagePath } from '@/package-root'
import { deedsOf, logbookLines } from '../activity/household'
import { PASSWORD, startApp } from '../support/app'
import { rowsOf } from '../support/html'
import { dialects, open } from './opening'
import { everything } from './rows'
import { fixture, stored, tablesIn, within } from './stored'

async function killUpgrade(url: string, words: string) {
  const script = packagePath('test/db/killed-upgrade.ts')
  const child = spawn(process.execPath, ['--import', 'tsx', script, url, words], { cwd: packagePath('') })
  expect(await once(child, 'exit')).toEqual([null, 'SIGKILL'])
}

describe.each(dialects)('a %s database of format 1', (dialect) => {
  test('opens with every row of every table as it was', async () => {
    const content = await everything(await open(await stored('format-1', dialect)))
    const released = fixture('format-1.json')
    expect(tablesIn(within(released, content))).toEqual(tablesIn(released))
  })

  test('keeps its users in English, whatever their browsers ask for', async () => {
    const db = await open(await stored('format-1', dialect))
    const { users } = await everything(db)
    expect(new Set(users.map(({ language }) => language))).toEqual(new Set(['en']))
  })

  test('has its completions in the Logbook, the scoreboard and a repeat’s activity', async () => {
    const app = await startApp({ DATABASE_URL: await stored('format-1', dialect) }, { settled: false })
    const ada = app.visitor()
    await ada.post('/login', { username: 'ada', password: PASSWORD })

    const logbook = logbookLines(await ada.get('/logbook'))
    expect(logbook.slice(1)).toEqual(['Pack 10:00 Inbox', 'Pay rent 10:00 Home ben'])
    const [rent] = await ada.todos('filter=active&tag=money')
    const { json: scores } = await ada.api('GET', `/lists/${rent.listId}/scoreboard`)
    expect(scores).toMatchObject([{ username: 'ben', completed: 1 }, { completed: 0 }])
    expect(await deedsOf(ada, rent)).toEqual(['Created', 'ben completed an earlier occurrence'])
  })

  test('is upgraded step by step, and its completions enter the log', async () => {
    const notices: string[] = []
    const db = await open(await stored('format-1', dialect), { onNotice: (notice) => notices.push(notice) })
    expect(notices).toContainEqual(expect.stringMatching(/step \d+ of \d+: INSERT INTO completions\.$/))
    expect(notices.at(-1)).toBe('Upgraded the database.')

    const { todos, completions } = await everything(db)
    const facts = (rows, by: string) => new Set(rows.map((row) => [row.title, row[by], row.completedAt]))
    expect(completions).toHaveLength(2)
    expect(facts(completions, 'userId')).toEqual(
      facts(
        todos.filter(({ done }) => done),
        'completedBy',
      ),
    )
  })

  test('sorts by the priorities that it held', async () => {
    const app = await startApp({ DATABASE_URL: await stored('format-1', dialect) }, { settled: false })
    const ada = app.visitor()
    await ada.post('/login', { username: 'ada', password: PASSWORD })
    await ada.add({ title: 'Middling', priority: 'medium' })
    await ada.api('PATCH', '/lists/inbox', { sort: 'priority' })
    expect(rowsOf(await ada.get('/'))).toEqual(['Oil the gate', 'Middling', "Plan Zoë's trip 🧳"])
  })

  test('is still of format 1 after a kill halfway, and the next start upgrades it', async () => {
    const url = await stored('format-1', dialect)
    await killUpgrade(url, 'INSERT INTO completions')
    const openReleased = dialect === 'sqlite' ? openSqlite : openPostgres
    await (await openReleased(url, {}, readMigrations(dialect).slice(0, 1))).close()
    expect((await everything(await open(url))).completions).toHaveLength(2)
  })

  test('lets its people sign in and carry on', async () => {
    const app = await startApp({ DATABASE_URL: await stored('format-1', dialect) }, { settled: false })
    const [ada, ben] = [app.visitor(), app.visitor()]
    await ada.post('/login', { username: 'ada', password: PASSWORD })
    await ben.post('/login', { username: 'ben', password: PASSWORD })

    expect((await ada.titles('filter=active')).sort()).toEqual([
      'Oil the gate',
      'Pay rent',
      "Plan Zoë's trip 🧳",
    ])
    expect(await ada.titles('q=牛奶')).toEqual(["Plan Zoë's trip 🧳"])
    expect(await ada.titles('q=%22zoes+trip%22')).toEqual(["Plan Zoë's trip 🧳"])
    const trash = (await ada.get('/trash')).text
    for (const name of ['Thrown away', 'Old flat']) expect(trash).toContain(name)

    const [rent] = await ben.todos('filter=active&tag=money')
    expect(rent).toMatchObject({ dueDate: '2027-01-31', dueTime: '09:00', priority: 'high' })
    await ben.api('POST', `/todos/${rent.id}/complete`)
    expect(await ada.todos('filter=active&tag=money')).toMatchObject([{ dueDate: '2027-02-28' }])
  })
})

test('a kill while a file is being copied aside leaves nothing that passes for a copy', async () => {
  const file = await stored('format-1', 'sqlite')
  const copies = () => readdirSync(dirname(file)).filter((name) => name.startsWith('tickbox.db.'))
  await killUpgrade(file, 'Checking the copy')
  expect(copies()).toEqual(['tickbox.db.unfinished-copy'])
  await open(file)
  expect(copies()).toEqual([expect.stringContaining('before-upgrade')])
})
