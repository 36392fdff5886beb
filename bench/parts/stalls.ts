import { setTimeout } from 'node:timers/promises'
import { newId } from '@/model/ids'
import { type Ask, Connection } from '../connection'
import { compare, median, print, timed } from '../measure'
import { addByApi, call, PASSWORD, type Person, signUp, withList } from '../people'
import { type Server, startTickbox } from '../servers'
import { sheetOf } from '../sheet'

// One user does long work, while another keeps asking for a page and adding todos.

const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=256' }
const SENTENCE = 'The boiler is behind the door on the left, and the key is on the hook. '

const uncachedPage = ({ cookie, listId }: Person): Ask => ({
  path: `/lists/${listId}?unseen=${newId()}`,
  headers: { cookie },
})

function longNotes(count: number): string {
  const rows = Array.from({ length: count }, (_, index) => `Todo ${index},"${SENTENCE.repeat(270)}"`)
  return ['Task,Notes', ...rows].join('\n')
}

/** Posts a form, waits out any page of progress, and returns the address of the Undo that it ends with. */
async function post({ url }: Server, cookie: string, path: string, body = ''): Promise<string> {
  let answer = await fetch(url + path, { method: 'POST', body, headers: { cookie }, redirect: 'manual' })
  const next = answer.headers.get('Location') ?? ''
  if (answer.status !== 303) throw new Error(`${path} answered ${answer.status}.`)
  while (next.startsWith('/jobs/') && !answer.headers.has('Set-Cookie')) {
    await setTimeout(250)
    answer = await fetch(url + next, { headers: { cookie }, redirect: 'manual' })
    await answer.arrayBuffer()
  }
  const notice = decodeURIComponent(answer.headers.getSetCookie().join())
  if (notice.includes('"error"')) throw new Error(`${path} failed: ${notice}`)
  return /\/undo\/[\w-]+/.exec(notice)?.[0] ?? ''
}

async function download({ url }: Server, cookie: string, path: string): Promise<void> {
  const answer = await fetch(url + path, { headers: { cookie } })
  if (!answer.ok) throw new Error(`${path} answered ${answer.status}.`)
  await answer.body?.pipeTo(new WritableStream())
}

async function whileOthersWork(
  work: (server: Server, cookie: string) => Record<string, () => Promise<unknown>>,
): Promise<void> {
  const server = await startTickbox(undefined, SMALL_HEAP)
  const [otherCookie = '', cookie = ''] = await signUp(server, 2)
  const other = await withList(server, otherCookie, 50)
  const connection = new Connection(server.port)
  const timeOf = (ask: Ask): Promise<number> => timed(() => connection.send(ask))
  const quiet: number[] = []
  while (quiet.length < 300) quiet.push(await timeOf(uncachedPage(other)))

  for (const [name, step] of Object.entries(work(server, cookie))) {
    let [isDone, slowest] = [false, 0]
    const running = timed(step).finally(() => {
      isDone = true
    })
    while (!isDone) {
      slowest = Math.max(slowest, await timeOf(uncachedPage(other)), await timeOf(addByApi(other, 'Milk')))
      await setTimeout(10)
    }
    const seconds = ((await running) / 1000).toFixed(1)
    const against = { theirs: median(quiet), name: 'an uncached page', atMost: 100, unit: ' ms' }
    print(compare(`Another's slowest request: ${name} (${seconds} s)`, { ours: slowest, ...against }))
  }
  connection.close()
  await server.stop()
}

const inOneList = (): string => sheetOf(100_000).replace(/List \d/g, '')

export async function stalls(): Promise<void> {
  const sheet = inOneList()
  await whileOthersWork((server, cookie) => ({
    'import 100,000 todos': () => call(server, cookie, '/api/import', sheet),
    'export them': () => download(server, cookie, '/api/export'),
    'complete all': () => post(server, cookie, '/lists/inbox/complete-all'),
  }))
}

/** Every other kind of long work, which takes several minutes. */
export async function moreStalls(): Promise<void> {
  const many = inOneList()
  await whileOthersWork((server, cookie) => {
    let undo = ''
    const form = (path: string) => async () => {
      undo = await post(server, cookie, path)
    }
    return {
      'import 100,000 todos': () => call(server, cookie, '/api/import', many),
      'move the overdue to today': form('/today/catch-up'),
      'complete all': form('/lists/inbox/complete-all'),
      'clear completed': form('/lists/inbox/clear-completed'),
      'undo that': () => post(server, cookie, undo),
      'delete all through the API': () =>
        fetch(`${server.url}/api/lists/inbox/todos`, { method: 'DELETE', headers: { cookie } }),
      'empty the trash': form('/trash/empty'),
    }
  })

  const sheet = longNotes(2000)
  await whileOthersWork((server, cookie) => ({
    'import 2,000 long notes': () => call(server, cookie, '/api/import', sheet),
    'search them for “the”': () => download(server, cookie, '/search?q=the'),
    'complete them all': () => post(server, cookie, '/lists/inbox/complete-all'),
    'delete that account': () =>
      post(server, cookie, '/settings/delete-account', `${new URLSearchParams({ password: PASSWORD })}`),
  }))
}
