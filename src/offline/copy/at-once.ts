import { setImmediate } from 'node:timers/promises'
import type { Reader } from '@/db/database'
import type { List } from '@/model/list'
import { shrink } from '@/model/offline/copy'
import { MOST, PARTS, type Place } from '@/model/offline/cut'
import { rowsOfPart } from './fill'
import { PAGE_ROWS, Room, todosIn } from './page'

/**
 * A list's copy as one JSON text, for the first release's worker. It is made a page at a time, with other
 * requests served in between. The version was read first, so the todos are at least that new.
 */
export async function* copyAtOnce(reader: Reader, { id, version }: List): AsyncGenerator<string> {
  yield `{"version":${version},"todos":[`
  const seen = new Set<string>()
  let comma = ''
  for await (const ids of pagesOfIds(reader, id)) {
    const unseen = ids.filter((id) => !seen.has(id))
    for (const id of unseen) seen.add(id)
    const todos = await todosIn(reader, id, unseen)
    if (todos.length === 0) continue
    yield comma + todos.map((todo) => JSON.stringify(shrink(todo))).join()
    comma = ','
  }
  yield ']}'
}

async function* pagesOfIds(reader: Reader, listId: string): AsyncGenerator<string[]> {
  for (const part of PARTS) {
    let count = MOST[part]
    let after: Place | undefined
    do {
      const rows = new Room().take(await rowsOfPart(reader, listId, part, after, Math.min(count, PAGE_ROWS)))
      yield rows.map(({ id }) => id)
      count -= rows.length
      after = rows.at(-1)?.place
      await setImmediate()
    } while (after && count > 0)
  }
}
