import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { Sqlite } from '@/db/sqlite/driver'
import { closing } from '@/db/sqlite/file'
import { deedsOf, logbookLines } from '../activity/household'
import { PASSWORD, startApp } from '../support/app'
import { askPostgres } from '../support/database'
import { type Dialect, dialects, newUrl, open } from './opening'
import { everything } from './rows'

// A released format's SQL never changes. Its JSON is what the current release must find there.
const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')

async function stored(format: string, dialect: Dialect): Promise<string> {
  const url = await newUrl(dialect)
  if (dialect === 'postgres') await askPostgres(url, fixture(`${format}.postgres.sql`))
  else closing(new Sqlite(url), (file) => file.exec(fixture(`${format}.sql`)))
  return url
}

/** The databases order text differently, so each table is compared as a set. */
const tablesIn = (json: string) =>
  JSON.parse(json, (_, value) =>
    Array.isArray(value) && typeof value[0] === 'object' ? new Set(value) : value,
  )

/** The tables and columns that a format has, and a buffer's two fields. Later ones add more. */
const namesIn = (json: string): string[] =>
  Object.entries(JSON.parse(json)).flatMap(([table, rows]) => [
    table,
    ...rows.flatMap(Object.keys),
    'type',
    'data',
  ])

describe.each(dialects)('a %s database of format 1', (dialect) => {
  test('opens with every row of every table as it was', async () => {
    const content = await everything(await open(await stored('format-1', dialect)))
    const released = fixture('format-1.json')
    expect(tablesIn(JSON.stringify(content, namesIn(released)))).toEqual(tablesIn(released))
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
