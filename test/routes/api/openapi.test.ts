import { expect, test } from 'vitest'
import * as z from 'zod'
import { table } from '@/routes.gen'
import { startApp } from '../../support/app'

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
  const { me } = await startApp()
  const { paths } = (await me.api('GET', '/openapi.json')).json
  const check = (part, value) => {
    const schema = part.content?.['application/json'].schema
    expect((schema ? z.fromJSONSchema(schema) : z.undefined()).safeParse(value).error).toBeUndefined()
  }
  const call = async (method: string, template: string, id = '', body?: object) => {
    const { requestBody, responses } = paths[`/api${template}`][method.toLowerCase()]
    const { status, json } = await me.api(method, template.replace('{id}', id), body)
    if (body) check(requestBody, body)
    check(responses[status], json)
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
  for (const method of ['GET', 'DELETE']) await call(method, '/todos/{id}', todo.id)
  const { undoId } = await call('POST', '/todos/bulk', '', { action: 'restore', ids: [todo.id] })
  await call('POST', '/undo/{id}', undoId)
  for (const path of ['/lists/{id}/todos', '/trash', '/lists/{id}']) await call('DELETE', path, list.id)
  await call('POST', '/lists/{id}/restore', list.id)
  check(paths['/api/todos'].post.responses.default, (await me.api('POST', '/todos', {})).json)
})
