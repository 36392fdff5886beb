import type { Client } from './client'
import { actionOf } from './html'
import { settled } from './jobs'

export const UNKNOWN_ID = '01900000-0000-7000-8000-000000000000'

export const numbered = (count: number, name = 'Todo'): string[] =>
  Array.from({ length: count }, (_, index) => `${name} ${index + 1}`)

export async function addAll(user: Client, titles: string[], fields = {}) {
  const todos = []
  for (const title of titles) todos.push(await user.add({ title, ...fields }))
  return todos
}

/** Each todo is a subtask of the one before. */
export async function addChain(user: Client, titles: string[]) {
  const todos = []
  for (const title of titles) todos.push(await user.add({ title, parentId: todos.at(-1)?.id ?? null }))
  return todos
}

export const reread = async (user: Client, { id }: { id: string }) =>
  (await user.api('GET', `/todos/${id}`)).json

/** Posts a form, and returns where the Undo button on the next page posts. */
export async function undoOf(user: Client, path: string, form = {}): Promise<string> {
  const action = actionOf(await settled(user, user.post(path, form)), 'Undo')
  if (!action) throw new Error(`POST ${path} offered no Undo.`)
  return action
}
