import { expect, test } from 'vitest'
import * as z from 'zod'
import { table } from '@/routes.gen'
import { PASSWORD, share, startApp } from '../../support/app'

test('the OpenAPI document describes every route of the API', async () => {
  const { me } = await startApp()
  const { openapi, paths } = (await me.api('GET', '/openapi.json')).json
  expect(openapi).toMatch(/^3\.1\./)
  const ids = []
  for (const { path, routes } of table.filter(({ path }) => path.startsWith('/api/'))) {
    for (const method of Object.keys(routes)) {
      const { operationId, summary, parameters, responses } =
        paths[path.replace(/:(\w+)/g, '{$1}')][method.toLowerCase()]
      const inPath = parameters.filter((parameter) => parameter.in === 'path').map(({ name }) => `:${name}`)
      expect([path, typeof summary, inPath]).toEqual([path, 'string', path.match(/:\w+/g) ?? []])
      expect(Object.keys(responses).length, path).toBeGreaterThan(1)
      ids.push(operationId)
    }
  }
  expect(new Set(ids).size).toBe(ids.length)
  const [bulk] = paths['/api/todos/bulk'].post.requestBody.content['application/json'].schema.oneOf
  expect(bulk).toMatchObject({
    required: ['ids', 'action'],
    properties: { ids: { items: { type: 'string' } } },
  })
})

test('real requests and answers fit the OpenAPI document', async () => {
  const app = await startApp()
  const me = await app.setUp()
  const { paths } = (await me.api('GET', '/openapi.json')).json
  const check = (part, value) => {
    const schema = part.content?.['application/json'].schema
    expect((schema ? z.fromJSONSchema(schema) : z.undefined()).safeParse(value).error).toBeUndefined()
  }
  const call = async (method: string, template: string, id = '', body?: object, inner = '') => {
    const { requestBody, responses } = paths[`/api${template}`][method.toLowerCase()]
    const path = template.replace('{id}', id).replace(/{\w+}/, inner)
    const { status, json, headers } = await me.api(method, path, body)
    if (body) check(requestBody, body)
    check(responses[status], json)
    for (const name of ['ETag', 'Location'])
      expect(name in responses[status].headers, `${name} of ${method} ${template}`).toBe(
        name.toLowerCase() in headers,
      )
    return json
  }

  const list = await call('POST', '/lists', '', { name: 'Home' })
  const todo = await call('POST', '/todos', '', { text: 'Rent every month 9am #money p1 +Home', order: 1e15 })
  await call('POST', '/lists/{id}/todos', list.id, { title: 'Transfer', parentId: todo.id })
  await call('PUT', '/todos/{id}', todo.id, todo)
  await call('PATCH', '/todos/{id}', todo.id, { notes: 'Early' })
  await call('POST', '/todos/{id}/move', todo.id, { direction: 'up' })
  await call('PATCH', '/lists/{id}', list.id, { sort: 'due' })
  for (const verb of ['complete', 'reopen', 'restore']) await call('POST', `/todos/{id}/${verb}`, todo.id)
  for (const path of ['/todos', '/lists', '/tags', '/me', '/lists/{id}', '/lists/{id}/todos'])
    await call('GET', path, list.id)
  await call('PATCH', '/tags/{name}', '', { name: 'bills' }, 'money')
  await call('DELETE', '/tags/{name}', '', undefined, 'bills')
  const ben = await call('POST', '/users', '', { username: 'ben', password: PASSWORD })
  await call('PATCH', '/users/{id}', ben.id, { ...ben, admin: true })
  await call('PATCH', '/me', '', { theme: 'dark' })
  const invite = await call('POST', '/lists/{id}/invites', list.id, { role: 'viewer' })
  const guest = await app.addUser('cy')
  await share(me, list.id, guest)
  for (const path of ['/users', '/lists/{id}/invites', '/lists/{id}/members', '/lists/{id}/scoreboard'])
    await call('GET', path, list.id)
  await call('PATCH', '/lists/{id}/members/{userId}', list.id, { role: 'viewer' }, guest.id)
  await call('DELETE', '/lists/{id}/members/{userId}', list.id, undefined, guest.id)
  await call('DELETE', '/lists/{id}/invites/{inviteId}', list.id, undefined, invite.id)
  for (const method of ['GET', 'DELETE']) await call(method, '/todos/{id}', todo.id)
  const { undoId } = await call('POST', '/todos/bulk', '', { action: 'restore', ids: [todo.id] })
  await call('POST', '/undo/{id}', undoId)
  for (const path of ['/lists/{id}/todos', '/trash', '/lists/{id}']) await call('DELETE', path, list.id)
  await call('POST', '/lists/{id}/restore', list.id)
  check(paths['/api/todos'].post.responses.default, (await me.api('POST', '/todos', {})).json)
})

test('If-Match and required fields are documented exactly where the routes hold a caller to them', async () => {
  const app = await startApp()
  const me = await app.setUp()
  const { paths } = (await me.api('GET', '/openapi.json')).json
  const writes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods)
      .filter(([method]) => method !== 'get')
      .map(([method, operation]) => ({ path, method: method.toUpperCase(), ...operation })),
  )
  for (const { path, method, parameters, requestBody } of writes) {
    const [todo, list] = [await me.add('Todo'), await me.addList('List')]
    const { id: userId } = (await me.api('GET', '/me')).json
    const id = { todos: todo.id, lists: list.id }[path.split('/')[2]] ?? userId
    const url = path.replace('{id}', id).replace(/{\w+}/, userId)

    const schema = requestBody?.content['application/json']?.schema
    if (schema) {
      const needsFields = ['required', 'oneOf', 'anyOf'].some((keyword) => keyword in schema)
      expect((await me.send(method, url, { json: {} })).status === 400, `${method} ${path}`).toBe(needsFields)
    }
    const json = path.endsWith('/move') ? { direction: 'up' } : {}
    const { status } = await me.send(method, url, { json, headers: { 'If-Match': '"99"' } })
    expect(status === 412, `${method} ${path}`).toBe(parameters.some(({ name }) => name === 'If-Match'))
  }
})
