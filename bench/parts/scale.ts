import { addDays } from '@/model/dates/calendar'
import { newId } from '@/model/ids'
import { PRIORITIES } from '@/model/todo/todo'
import { type Ask, Connection } from '../connection'
import { alternate, compare, median, print, timed } from '../measure'
import { addByHtmx, call, completeByHtmx, type Person, signUp } from '../people'
import { type Server, startTickbox } from '../servers'

const WORDS =
  'call buy fix send plan book clean write read pay order check paint sort pack ring email wash cook mend'.split(
    ' ',
  )

/** Ten lists. A third of the todos are done, half have a date within half a year, and a third have a tag. */
export function sheetOf(count: number): string {
  const today = new Date().toISOString().slice(0, 10)
  const rows = Array.from({ length: count }, (_, index) => {
    const title = `${WORDS[index % 20]} and ${WORDS[(index >> 5) % 20]} the thing numbered ${index}`
    const due = index % 4 < 2 ? addDays(today, (index % 365) - 182) : ''
    const [done, tag] = [index % 3 === 0 ? 'yes' : 'no', index % 3 === 1 ? `tag${index % 30}` : '']
    return [
      title,
      `List ${index % 10}`,
      due,
      done,
      tag,
      index % 7 === 0 ? 'A line of notes about it' : '',
      PRIORITIES[index % 7] ?? '',
    ].join()
  })
  return ['Task,List,Due,Done,Tags,Notes,Priority', ...rows].join('\n')
}

/** Their second list is sorted by priority, and its open todos are assigned to them. */
interface Planner extends Person {
  sortedListId: string
}

interface Account {
  server: Server
  person: Planner
}

async function assignAll(server: Server, cookie: string, listId: string): Promise<void> {
  const { id: assigneeId } = JSON.parse(await call(server, cookie, '/api/me'))
  const assign = { method: 'PATCH', headers: { cookie }, body: JSON.stringify({ assigneeId }) }
  let next: string | undefined = `/api/lists/${listId}/todos?filter=active`
  while (next) {
    const page: Response = await fetch(new URL(next, server.url), { headers: { cookie } })
    const todos: { id: string }[] = JSON.parse(await page.text())
    await Promise.all(
      todos.map(async ({ id }) => (await fetch(`${server.url}/api/todos/${id}`, assign)).text()),
    )
    next = /<(.+)>; rel="next"/.exec(page.headers.get('Link') ?? '')?.[1]
  }
}

async function accountWith(count: number): Promise<Account> {
  const server = await startTickbox()
  const [cookie = ''] = await signUp(server, 1)
  await call(server, cookie, '/api/import', sheetOf(count))
  const [, { id: listId }, { id: sortedListId }] = JSON.parse(await call(server, cookie, '/api/lists'))
  await call(server, cookie, `/lists/${sortedListId}/sort`, 'sort=priority')
  await assignAll(server, cookie, sortedListId)
  return { server, person: { cookie, listId, sortedListId, todoIds: [] } }
}

/** The median time of one request, with nothing else going on. */
async function timeOf(
  { server, person }: Account,
  ask: (person: Planner) => Ask,
  times: number,
): Promise<number> {
  const connection = new Connection(server.port)
  const spent: number[] = []
  while (spent.length < times) spent.push(await timed(() => connection.send(ask(person))))
  connection.close()
  return median(spent)
}

/** An address that has not been asked for before is not in the page cache. */
const uncached = (path: string, { cookie }: Person, holds: string): Ask => ({
  path: `${path}unseen=${newId()}`,
  headers: { cookie },
  holds,
})

function add(person: Person): Ask {
  const id = newId()
  person.todoIds.push(id)
  return addByHtmx(person, id)
}

const list = (person: Person): Ask => uncached(`/lists/${person.listId}?`, person, 'id="more"')

const WORK: Record<string, (person: Planner) => Ask> = {
  List: list,
  Today: (person) => uncached('/today?', person, 'id="more"'),
  'List by priority': (person) => uncached(`/lists/${person.sortedListId}?`, person, 'id="more"'),
  'Assigned to me': (person) => uncached('/assigned?', person, 'id="more"'),
  Add: add,
  Complete: (person) => completeByHtmx(person, person.todoIds.pop() ?? ''),
}

const SEARCHES = { 'one match': ['numbered+99998', '99998'], 'a tenth match': ['paint', '<mark>paint'] }

export async function scale(): Promise<void> {
  const [small, large] = [await accountWith(1000), await accountWith(100_000)]
  for (const [name, ask] of Object.entries(WORK)) {
    const [ours, theirs] = await alternate([large, small].map((account) => () => timeOf(account, ask, 200)))
    print(
      compare(`${name}, uncached, with 100,000 todos`, {
        ours,
        theirs,
        name: 'with 1,000',
        atMost: 1.5,
        unit: ' ms',
      }),
    )
  }
  for (const [name, [q, holds = '']] of Object.entries(SEARCHES)) {
    const search = (person: Person): Ask => uncached(`/search?q=${q}&`, person, holds)
    const [ours, theirs] = await alternate([() => timeOf(large, search, 10), () => timeOf(large, list, 200)])
    print(
      compare(`Search in 100,000 todos, ${name}`, {
        ours,
        theirs,
        name: 'a list page',
        atMost: 50,
        unit: ' ms',
      }),
    )
  }
  await Promise.all([small.server.stop(), large.server.stop()])
}
