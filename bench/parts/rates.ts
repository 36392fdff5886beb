import { newId } from '@/model/ids'
import { type Ask, encode } from '../connection'
import { copyOf, startBareWith } from '../copies'
import { alternate, CONNECTIONS, compare, print, rate, timed, withConnections } from '../measure'
import {
  addByApi,
  addByHtmx,
  completeByHtmx,
  type Person,
  rename,
  showList,
  signUp,
  withList,
} from '../people'
import { type Server, startPlain, startTickbox } from '../servers'

/** Where the load goes, with a person for each connection. */
export interface Site {
  ports: number[]
  people: Person[]
}

export async function siteOf(server: Server, cookies: string[], rows: number): Promise<Site> {
  const people: Person[] = []
  for (const cookie of cookies) people.push(await withList(server, cookie, rows))
  return { ports: [server.port], people }
}

/** Every connection is the same person, on the same list. */
export const alone = ({ ports, people }: Site): Site => ({
  ports,
  people: people.map(() => people[0]).filter((person) => !!person),
})

const personAt = ({ people }: Site, index: number): Person =>
  people[index] ?? { cookie: '', listId: '', todoIds: [] }

/** Every answer must be a 200 of exactly the size that the first one was. */
export function unchangedPage(
  site: Site,
  headers: Record<string, string> = {},
  path?: string,
): Promise<number> {
  const asks = site.people.map((person): Ask => {
    const ask = showList(person)
    return { path: path ?? ask.path, headers: { ...ask.headers, ...headers } }
  })
  const requests = asks.map((ask) => ({ ask, bytes: encode(ask), size: 0 }))
  return rate(site.ports, async (connection, index) => {
    const request = requests[index]
    if (!request) return
    const size = await connection.send(request.ask, request.bytes)
    request.size ||= size
    if (size !== request.size || size < 1000)
      throw new Error(`A page of ${request.size} bytes came back as ${size}.`)
  })
}

/** Everyone renames a todo, and then asks for their own page, so no page is in the cache. Only the pages are timed. */
export function changedPage(site: Site): Promise<number> {
  return withConnections(site.ports, async (connections) => {
    let [pages, spent] = [0, 0]
    while (spent < 500) {
      const title = `Renamed ${newId()}`
      const everyone = (ask: (person: Person) => Ask): Promise<unknown> =>
        Promise.all(connections.map((connection, index) => connection.send(ask(personAt(site, index)))))
      await everyone((person) => rename(person, person.todoIds[pages % 49] ?? '', title))
      spent += await timed(() => everyone((person) => showList(person, title)))
      pages += connections.length
    }
    return (pages * 1000) / spent
  })
}

export const apiAdds = (site: Site): Promise<number> =>
  rate(site.ports, (connection, index) => connection.send(addByApi(personAt(site, index), 'Buy some milk')))

export const htmxPairs = (site: Site): Promise<number> =>
  rate(site.ports, async (connection, index) => {
    const id = newId()
    await connection.send(addByHtmx(personAt(site, index), id))
    await connection.send(completeByHtmx(personAt(site, index), id))
  })

export async function rates(): Promise<void> {
  const [tickbox, plainApp] = [await startTickbox(), await startPlain()]
  const cookies = await signUp(tickbox, CONNECTIONS)
  const [ours, plain] = [
    await siteOf(tickbox, cookies, 50),
    await siteOf(plainApp, Array(CONNECTIONS).fill(''), 50),
  ]

  const { path, headers } = showList(personAt(ours, 0))
  const gzip = { 'Accept-Encoding': 'gzip' }
  const copies = {
    '/page': await copyOf(tickbox, path, { ...headers }),
    '/gzip': await copyOf(tickbox, path, { ...headers, ...gzip }),
  }
  const bareServer = await startBareWith(copies)
  const bare = { ...ours, ports: [bareServer.port] }
  const size = (name: keyof typeof copies): string => `${(copies[name].body.length / 1000).toFixed(1)} KB`

  const race = async (
    work: string,
    name: string,
    atLeast: number | undefined,
    contenders: (() => Promise<number>)[],
  ): Promise<void> => {
    const [ours, theirs] = await alternate(contenders)
    print(compare(work, { ours, theirs, name, atLeast, unit: '/s' }))
  }
  await race(`A 50-row page that has not changed (${size('/page')})`, 'bare', 0.4, [
    () => unchangedPage(alone(ours)),
    () => unchangedPage(bare, {}, '/page'),
  ])
  await race(`The same, compressed (${size('/gzip')})`, 'bare', 0.5, [
    () => unchangedPage(alone(ours), gzip),
    () => unchangedPage(bare, gzip, '/gzip'),
  ])
  await race('The page straight after a change', 'plain', 2.5, [
    () => changedPage(ours),
    () => changedPage(plain),
  ])
  await race('Add and complete through htmx, in pairs', 'plain', 1.2, [
    () => htmxPairs(ours),
    () => htmxPairs(plain),
  ])
  await race('Add through the API', 'plain', 2, [() => apiAdds(alone(ours)), () => apiAdds(alone(plain))])
  await race('The same, by 32 people to 32 lists', 'plain', undefined, [
    () => apiAdds(ours),
    () => apiAdds(plain),
  ])
  await Promise.all([tickbox, plainApp, bareServer].map((server) => server.stop()))
}
