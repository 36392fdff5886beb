import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { newFolder } from '../support/process'
import { onPath } from '../support/programs'
import { isMissing, output, startAccount } from './client'

const skip = isMissing('vdirsyncer and todoman', onPath('vdirsyncer') && onPath('todoman'))

/** With no `conflict_resolution`, so that a false conflict fails the sync. */
function newComputer({ url, username, token }) {
  const home = newFolder()
  const lists = join(home, 'lists')
  mkdirSync(join(lists, 'house'), { recursive: true })
  mkdirSync(join(home, 'todoman'))
  writeFileSync(
    join(home, 'todoman/config.py'),
    `path = "${lists}/*"\ndate_format = "%Y-%m-%d"\ntime_format = "%H:%M"\n`,
  )
  writeFileSync(
    join(home, 'sync.ini'),
    `[general]
status_path = "${home}/status"
[storage computer]
type = "filesystem"
path = "${lists}"
fileext = ".ics"
[storage tickbox]
type = "caldav"
url = "${url}"
username = "${username}"
password = "${token}"
[pair todos]
a = "computer"
b = "tickbox"
collections = ["from a", "from b"]
`,
  )
  const variables = { HOME: home, XDG_CONFIG_HOME: home, VDIRSYNCER_CONFIG: join(home, 'sync.ini') }
  const house = join(lists, 'house')
  return {
    house,
    discover: () => output('vdirsyncer', ['discover'], variables, 'y\n'.repeat(5)),
    sync: () => output('vdirsyncer', ['sync'], variables),
    todoman: (...args: string[]) => output('todoman', args, variables),
    fileWith: (text: string) =>
      readdirSync(house)
        .map((name) => join(house, name))
        .find((file) => readFileSync(file, 'utf8').includes(text)) ?? '',
  }
}

const PLANTS = [
  'BEGIN:VCALENDAR',
  'VERSION:2.0',
  'PRODID:-//Example//EN',
  'BEGIN:VTODO',
  'UID:plants/1 @home',
  'DTSTAMP:20261210T080000Z',
  'SUMMARY:Water plants',
  'DTSTART;VALUE=DATE:20270201',
  'DUE;VALUE=DATE:20270201',
  'RRULE:FREQ=WEEKLY',
  'X-ROOM:Kitchen',
  'END:VTODO',
  'END:VCALENDAR',
  '',
].join('\r\n')

test.skipIf(skip)(
  'a user of todoman adds, ticks and deletes todos, and sees edits from the web',
  async () => {
    const account = await startAccount()
    const { me } = account
    const { house, discover, sync, todoman, fileWith } = newComputer(account)
    const named = async (title: string) => (await me.todos()).filter((todo) => todo.title.startsWith(title))
    await me.add({ title: 'From the web', priority: 'low' })

    await discover()
    await todoman('new', '--list', 'house', '--due', '2027-02-03 18:30', '--priority', 'high', 'Call plumber')
    writeFileSync(join(house, 'plants.ics'), PLANTS)
    await sync()
    expect(await named('Call')).toMatchObject([{ dueDate: '2027-02-03', dueTime: '18:30', priority: 'high' }])
    const [plants] = await named('Water')
    expect(plants).toMatchObject({ dueDate: '2027-02-01', dueTime: null, repeat: 'FREQ=WEEKLY' })

    await me.api('PATCH', `/todos/${plants.id}`, { title: 'Water ferns' })
    await sync()
    expect(readFileSync(join(house, 'plants.ics'), 'utf8')).toContain('X-ROOM:Kitchen')
    const listed = JSON.parse(await todoman('--porcelain', 'list'))
    expect(listed.map(({ summary }) => summary).sort()).toEqual([
      'Call plumber',
      'From the web',
      'Water ferns',
    ])

    await todoman('done', `${listed.find(({ summary }) => summary === 'Water ferns').id}`)
    rmSync(fileWith('Call plumber'))
    await sync()
    const ferns = (await named('Water')).map(
      ({ dueDate, completedAt }) => `${dueDate} ${completedAt ? 'done' : 'open'}`,
    )
    expect(ferns.sort()).toEqual(['2027-02-01 done', '2027-02-08 open'])
    expect(await named('Call')).toEqual([])

    const before = await me.todos()
    await sync()
    expect(await me.todos()).toEqual(before)
  },
)
