import { newId } from '@/model/ids'
import type { Ask } from './connection'
import type { Server } from './servers'

export const PASSWORD = 'a password for the bench'

/** Someone with a list of their own. The plain app has no accounts, so there the cookie is empty. */
export interface Person {
  cookie: string
  listId: string
  todoIds: string[]
}

export async function call(
  server: Server,
  cookie: string,
  path: string,
  body?: object | string,
): Promise<string> {
  const sent = typeof body === 'object' ? JSON.stringify(body) : body
  const answer = await fetch(server.url + path, {
    method: sent === undefined ? 'GET' : 'POST',
    headers: { cookie },
    body: sent,
  })
  if (!answer.ok) throw new Error(`${path} answered ${answer.status}: ${await answer.text()}`)
  return answer.text()
}

export const create = async (...given: Parameters<typeof call>): Promise<{ id: string; url: string }> =>
  JSON.parse(await call(...given))

async function signIn(server: Server, path: string, username: string): Promise<string> {
  const body = new URLSearchParams({ username, password: PASSWORD })
  const { headers } = await fetch(server.url + path, { method: 'POST', body, redirect: 'manual' })
  return headers.getSetCookie()[0]?.split(';')[0] ?? ''
}

/** Sets the server up, and returns the cookies of this many users, the admin first. */
export async function signUp(server: Server, count: number): Promise<string[]> {
  const cookies = [await signIn(server, '/setup', 'admin')]
  while (cookies.length < count) {
    const username = `user${cookies.length}`
    await call(server, cookies[0] ?? '', '/api/users', { username, password: PASSWORD })
    cookies.push(await signIn(server, '/login', username))
  }
  for (const cookie of cookies) await call(server, cookie, '/settings/guess', 'timeZone=UTC')
  return cookies
}

export async function withList(server: Server, cookie: string, rows: number): Promise<Person> {
  const listId = cookie ? (await create(server, cookie, '/api/lists', { name: 'Errands' })).id : newId()
  const todoIds = Array.from({ length: rows }, newId)
  await Promise.all(
    todoIds.map((id, index) =>
      call(server, cookie, '/api/todos', { id, listId, title: `Something to do, number ${index}` }),
    ),
  )
  return { cookie, listId, todoIds }
}

// The requests that the benchmark makes. Each says what a right answer holds.

export const showList = ({ cookie, listId }: Person, holds?: string): Ask => ({
  path: `/lists/${listId}`,
  headers: { cookie },
  holds,
})

function json(method: string, path: string, cookie: string, fields: { title: string; listId?: string }): Ask {
  return {
    method,
    path,
    headers: { cookie, 'Content-Type': 'application/json' },
    body: JSON.stringify(fields),
    holds: fields.title,
  }
}

export const addByApi = ({ cookie, listId }: Person, title: string): Ask => ({
  ...json('POST', '/api/todos', cookie, { listId, title }),
  status: 201,
})

export const rename = ({ cookie }: Person, id: string, title: string): Ask =>
  json('PATCH', `/api/todos/${id}`, cookie, { title })

function htmx({ cookie, listId }: Person, path: string, body: string, holds: string): Ask {
  const page = `http://localhost/lists/${listId}`
  const headers = {
    cookie,
    'HX-Request': 'true',
    'HX-Current-URL': page,
    'Content-Type': 'application/x-www-form-urlencoded',
  }
  return { method: 'POST', path, headers, body, holds }
}

export const addByHtmx = (person: Person, id: string): Ask =>
  htmx(person, '/todos', `title=Buy+some+milk&id=${id}&listId=${person.listId}`, ' completed</')

export const completeByHtmx = (person: Person, id: string): Ask =>
  htmx(person, `/todos/${id}/complete`, '', 'aria-checked="true"')
