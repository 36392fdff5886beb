import { CalendarClient } from '../caldav/client'
import { radicaleVersion, startRadicale } from '../caldav/radicale'
import { alternate, compare, print, timed } from '../measure'
import { call, signUp } from '../people'
import { type Server, startTickbox } from '../servers'
import { sheetOf } from '../sheet'

const TODOS = 5000
const ROUNDS = 3

const nameOf = (text: string): string => `${/^UID:([\w-]+)/m.exec(text)?.[1]}.ics`

/** The same todos on both servers. The round that warms up also fills Radicale's cache. */
export async function caldav(): Promise<void> {
  const version = radicaleVersion()
  if (!version) return console.error('SKIPPED: the caldav part needs `radicale` on the PATH.')

  const tickbox = await startTickbox()
  const ours = await filledList(tickbox)
  const texts = (await ours.sync('')).texts.map((text) => text.replaceAll('&#13;', '\r'))
  const radicale = await startRadicale(new Map(texts.map((text) => [nameOf(text), text])))
  const clients = [ours, radicale.client]
  const tokens = new Map<CalendarClient, string>()
  let changes = 0

  async function timedSync(
    client: CalendarClient,
    token: string,
    isRight: (texts: string[]) => boolean,
  ): Promise<number> {
    return timed(async () => {
      const synced = await client.sync(token)
      if (!isRight(synced.texts))
        throw new Error(`A sync brought the wrong todos, ${synced.texts.length} of them.`)
      tokens.set(client, synced.token)
    })
  }
  function firstSync(client: CalendarClient): Promise<number> {
    return timedSync(client, '', (all) => all.length === TODOS)
  }
  async function syncOfOneChange(client: CalendarClient): Promise<number> {
    const text = texts[++changes] ?? ''
    const summary = `SUMMARY:Changed on another device ${changes}`
    await client.put(nameOf(text), text.replace(/^SUMMARY:.*/m, summary))
    const isThatChange = (all: string[]): boolean => all.length === 1 && all.join().includes(summary)
    return timedSync(client, tokens.get(client) ?? '', isThatChange)
  }

  const works = {
    'First CalDAV sync of 5,000 todos': firstSync,
    'CalDAV sync of one change': syncOfOneChange,
  }
  for (const [work, sync] of Object.entries(works)) {
    const [ourMs = Number.NaN, theirMs = Number.NaN] = await alternate(
      clients.map((client) => () => sync(client)),
      ROUNDS,
    )
    const speeds = { ours: 1000 / ourMs, theirs: 1000 / theirMs }
    print(compare(work, { ...speeds, unit: '/s', name: `Radicale ${version}`, atLeast: 5 }))
  }
  await Promise.all([tickbox.stop(), radicale.stop()])
}

async function filledList(tickbox: Server): Promise<CalendarClient> {
  const [cookie = ''] = await signUp(tickbox, 1)
  await call(tickbox, cookie, '/api/import', sheetOf(TODOS).replace(/,List \d,/g, ',Inbox,'))
  const { id } = JSON.parse(await call(tickbox, cookie, '/api/lists/inbox'))
  const page = await call(tickbox, cookie, '/settings/tokens', 'name=Calendar&access=write')
  const token = /id="secret-value"[^>]* value="([^"]+)"/.exec(page)?.[1]
  return new CalendarClient(`${tickbox.url}/dav/calendars/${id}/`, `admin:${token}`)
}
