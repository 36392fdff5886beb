import { newId } from '@/model/ids'
import { type Ask, Connection } from '../connection'
import { type Account, accountWith, type Planner } from '../full-account'
import { alternate, compare, median, print, timed } from '../measure'
import { addByHtmx, completeByHtmx, type Person } from '../people'

const REQUESTS_IN_A_ROUND = 30
const MORE = 'id="more"'

/** The median time of one request, with nothing else going on. */
async function timeOf(
  { server, person }: Account,
  ask: (person: Planner) => Ask,
  times = REQUESTS_IN_A_ROUND,
): Promise<number> {
  const connection = new Connection(server.port)
  const spent: number[] = []
  while (spent.length < times) spent.push(await timed(() => connection.send(ask(person))))
  connection.close()
  return median(spent)
}

/** An address that has not been asked for before is not in the page cache. */
const uncached = (path: string, { cookie }: Person, holds: string): Ask => ({
  path: `${path}${path.includes('?') ? '&' : '?'}unseen=${newId()}`,
  headers: { cookie },
  holds,
})

function add(person: Person): Ask {
  const id = newId()
  person.todoIds.push(id)
  return addByHtmx(person, id)
}

const list = (person: Person): Ask => uncached(`/lists/${person.listId}`, person, MORE)

const WORK: Record<string, (person: Planner) => Ask> = {
  List: list,
  'List by priority': (person) => uncached(`/lists/${person.sortedListId}`, person, MORE),
  'List with sections': (person) => uncached(`/lists/${person.sectionedListId}`, person, MORE),
  Board: (person) => uncached(`/lists/${person.boardId}`, person, 'id="board"'),
  Today: (person) => uncached('/today', person, MORE),
  Upcoming: (person) => uncached('/upcoming', person, MORE),
  Week: (person) => uncached('/upcoming?view=week', person, 'class="rest"'),
  Month: (person) => uncached('/upcoming?view=month', person, 'class="rest"'),
  'Assigned to me': (person) => uncached('/assigned', person, MORE),
  Tag: (person) => uncached('/tags/tag5', person, MORE),
  'Saved search by date': (person) => uncached(`/searches/${person.searchId}`, person, MORE),
  Logbook: (person) => uncached('/logbook', person, MORE),
  Trash: (person) => uncached('/trash', person, MORE),
  'A todo’s page': (person) => uncached(`/todos/${person.openId}`, person, 'id="pane"'),
  Add: add,
  Complete: (person) => completeByHtmx(person, person.todoIds.pop() ?? ''),
}

const SEARCHES = { 'one match': ['numbered+99998', '99998'], 'a tenth match': ['paint', '<mark>paint'] }

export async function scale(): Promise<void> {
  const [small, large] = await Promise.all([accountWith(1000), accountWith(100_000)])
  for (const [name, ask] of Object.entries(WORK)) {
    const [ours, theirs] = await alternate([large, small].map((account) => () => timeOf(account, ask)))
    print(
      compare(`${name}, uncached, with 100,000 todos`, {
        ours,
        theirs,
        name: 'with 1,000',
        atMost: 1.3,
        unit: ' ms',
      }),
    )
  }
  for (const [name, [q, holds = '']] of Object.entries(SEARCHES)) {
    const search = (person: Person): Ask => uncached(`/search?q=${q}`, person, holds)
    const [ours, theirs] = await alternate([() => timeOf(large, search, 5), () => timeOf(large, list)])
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
