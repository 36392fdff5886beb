import type { Actor } from '@/db/actor'
import { change } from '@/todos/change'
import { noSuchTodo } from '@/todos/find'
import { trash } from '@/todos/trash'
import { type Conditions, checkConditions } from './conditions'
import { type Address, todoAt, wasOccupied } from './lookup'
import { etagOf } from './queries'

/** A client that moves a todo by uploading it ends by deleting the old address, where nothing is left to do. */
export async function deleteResource(actor: Actor, address: Address, conditions: Conditions): Promise<void> {
  await change(actor, async (change) => {
    const todo = await todoAt(change, address)
    checkConditions(conditions, todo && etagOf(todo))
    if (todo) await trash(change, todo)
    else if (!(await wasOccupied(change.tx, address))) throw noSuchTodo()
  })
}
