import { addDays } from '@/model/dates/calendar'
import { PRIORITIES } from '@/model/todo/todo'
import { call, create, type Person, signUp } from './people'
import { type Server, startTickbox } from './servers'
import { titleOf } from './sheet'

// An account with a full page in every view, even at 1,000 todos. So two sizes differ in what they search, and not
// in what they show.

const LISTS = ['Plain', 'Sorted', 'Sections', 'Board', 'Board', 'Trashed', 'Home', 'Work', 'Garden', 'Trips']
const SECTIONS = ['', 'Next', 'Waiting']

export interface Planner extends Person {
  /** It is sorted by priority, and its open todos are assigned to them. */
  sortedListId: string
  sectionedListId: string
  boardId: string
  searchId: string
  /** A todo of their plain list. */
  openId: string
}

export interface Account {
  server: Server
  person: Planner
}

/** The first thousand crowd the coming weeks, and the rest are spread over a year. A seventh are done. */
function rowOf(index: number, today: string): string {
  const list = LISTS[index % 10]
  const days = index < 1000 ? (index % 47) - 7 : (index % 367) - 183
  const isDone = index % 7 === 0
  return [
    titleOf(index),
    list,
    list === 'Sections' || list === 'Board' ? SECTIONS[index % 3] : '',
    index % 17 === 0 ? '' : addDays(today, days),
    isDone ? 'yes' : 'no',
    isDone ? `${addDays(today, -1 - (index % 90))}T12:00:00Z` : '',
    `tag${index % 13}`,
    index % 9 === 0 ? 'A line of notes about it' : '',
    PRIORITIES[index % 11] ?? '',
  ].join()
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

export async function accountWith(count: number): Promise<Account> {
  const server = await startTickbox()
  const [cookie = ''] = await signUp(server, 1)
  const today = new Date().toISOString().slice(0, 10)
  const rows = Array.from({ length: count }, (_, index) => rowOf(index, today))
  const heading = 'Task,List,Section,Due,Done,Completed at,Tags,Notes,Priority'
  await call(server, cookie, '/api/import', [heading, ...rows].join('\n'))

  const lists: { id: string; name: string }[] = JSON.parse(await call(server, cookie, '/api/lists'))
  const idOf = (name: string): string => lists.find((list) => list.name === name)?.id ?? ''
  await call(server, cookie, `/lists/${idOf('Sorted')}/sort`, 'sort=priority')
  await call(server, cookie, `/lists/${idOf('Board')}/layout`, 'layout=board')
  await assignAll(server, cookie, idOf('Sorted'))
  await fetch(`${server.url}/api/lists/${idOf('Trashed')}/todos`, { method: 'DELETE', headers: { cookie } })
  const search = { name: 'Coming up', query: 'due=next-30-days&state=active' }
  const [first] = JSON.parse(await call(server, cookie, `/api/lists/${idOf('Plain')}/todos`))

  const person = {
    cookie,
    todoIds: [],
    listId: idOf('Plain'),
    sortedListId: idOf('Sorted'),
    sectionedListId: idOf('Sections'),
    boardId: idOf('Board'),
    searchId: (await create(server, cookie, '/api/searches', search)).id,
    openId: first.id,
  }
  return { server, person }
}
