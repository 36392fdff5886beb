import { setTimeout } from 'node:timers/promises'
import { alternate, compare, median, print } from '../measure'
import { call, signUp, withList } from '../people'
import { type Server, scratchFile, startBare, startTickbox } from '../servers'

export async function starting(): Promise<void> {
  const database = scratchFile()
  const first = await startTickbox(database)
  const [cookie = ''] = await signUp(first, 1)
  const { listId } = await withList(first, cookie, 50)
  await first.stop()

  const memory: Record<'ours' | 'theirs', number[]> = { ours: [], theirs: [] }
  const settle = async (server: Server, megabytes: number[]): Promise<number> => {
    await call(server, cookie, `/lists/${listId}`)
    await setTimeout(1000)
    megabytes.push(server.megabytes())
    await server.stop()
    return server.startMs
  }
  const [ours, theirs] = await alternate([
    async () => settle(await startTickbox(database), memory.ours),
    async () => settle(await startBare(), memory.theirs),
  ])
  print(compare('Start to first answer', { ours, theirs, name: 'bare', atMost: 8, unit: ' ms' }))
  print(
    compare('Idle memory, after one page', {
      ours: median(memory.ours),
      theirs: median(memory.theirs),
      name: 'bare',
      atMost: 2,
      unit: ' MB',
    }),
  )
}
