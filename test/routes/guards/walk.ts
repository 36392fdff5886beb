import { listRoutes } from '@/http/routing/mount'
import type { RouteInfo } from '@/http/routing/spec'
import { table } from '@/routes.gen'
import type { Answer, Client } from '../../support/client'
import { type Aim, type Attempt, attemptsAt, WORD } from './requests'

/** CalDAV's addresses and bodies are of another kind, so `dav.test.ts` walks those. */
export const ROUTES = listRoutes(table).filter(({ spec }) => spec.surface !== 'dav')

const FILE_FORM = {
  headers: { 'Content-Type': 'multipart/form-data; boundary=edge' },
  body: `--edge\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n${WORD}\r\n--edge--`,
}

export const isApi = ({ path }: RouteInfo) => path.startsWith('/api/')

export async function send(client: Client, route: RouteInfo, { path, body }: Attempt): Promise<Answer> {
  const method = route.method === 'ALL' ? 'POST' : route.method
  if (route.spec.stream && method === 'GET') {
    // A live stream never ends. What it carries has tests of its own.
    const head = await client.send('HEAD', path)
    if (head.headers['content-type'] === 'text/event-stream') return head
  }
  if (route.spec.tooLarge) return client.send(method, path, FILE_FORM)
  if (route.spec.upload) return client.send(method, path, { body: `title\n${WORD}\n` })
  return client.send(method, path, isApi(route) ? { json: body } : { form: body })
}

export interface Walk {
  client: Client
  /** The ids to try at a route. */
  aim(route: RouteInfo): Promise<Aim>
  unseen: RegExp
  isRightAnswer(route: RouteInfo, attempt: Attempt, answer: Answer): boolean
}

/** Tries every route. Returns what went wrong, and each status that each route gave. */
export async function walk({ client, aim, unseen, isRightAnswer }: Walk) {
  const faults: string[] = []
  const statuses = new Set<string>()
  for (const route of ROUTES) {
    for (const attempt of attemptsAt(route, await aim(route))) {
      const answer = await send(client, route, attempt)
      const asked = `${route.method} ${attempt.path} ${JSON.stringify(attempt.body) ?? ''}`
      if (unseen.test(answer.text + answer.headers['set-cookie'])) faults.push(`${asked} showed too much`)
      if (answer.status >= 500 || !isRightAnswer(route, attempt, answer))
        faults.push(`${asked}: ${answer.status}`)
      statuses.add(`${route.method} ${route.path} ${answer.status}`)
    }
  }
  return { faults, statuses: [...statuses] }
}
