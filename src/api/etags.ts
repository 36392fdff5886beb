import { type Ctx, header } from '@/http/context'
import { originOf } from '@/http/request/urls'
import { sendJson } from '@/http/response/send'
import type { Todo } from '@/model/todo/todo'
import { apiTodo } from './serializers'

// A todo's ETag is its version.

export function sendTodo(c: Ctx, todo: Todo, status: 200 | 201 = 200): Response {
  const json = apiTodo(todo, originOf(c))
  c.env.outgoing.setHeader('ETag', `"${todo.version}"`)
  if (status === 201) c.env.outgoing.setHeader('Location', json.url)
  return sendJson(c, json, status)
}

/** The versions that `If-Match` allows, or undefined for any. A proxy that compresses makes an ETag weak. */
export function versionsAllowed(c: Ctx): number[] | undefined {
  const given = header(c, 'if-match')?.trim()
  if (given === undefined || given === '*') return undefined
  return given.split(',').map((tag) => Number(tag.trim().replace(/^W\/|"/g, '')))
}
