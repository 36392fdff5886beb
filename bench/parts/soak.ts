import { newId } from '@/model/ids'
import { CONNECTIONS, median, print, rate } from '../measure'
import { addByHtmx, completeByHtmx, rename, showList, signUp } from '../people'
import { startTickbox } from '../servers'
import { siteOf } from './rates'
import { openStream } from './streams'

const SPELLS = 60
const SPELL_MS = 10_000

/** Ten minutes of pages, searches and writes, with streams that come and go. Any wrong answer ends it. */
export async function soak(): Promise<void> {
  const server = await startTickbox()
  const { ports, people } = await siteOf(server, await signUp(server, CONNECTIONS), 50)
  const memory: number[] = []
  let requests = 0

  for (let spell = 0; spell < SPELLS; spell++) {
    const streams = await Promise.all(people.map(({ cookie, listId }) => openStream(server, cookie, listId)))
    await rate(
      ports,
      async (connection, index) => {
        const person = people[index]
        if (!person) return
        const [id, headers] = [newId(), { cookie: person.cookie, 'Accept-Encoding': 'gzip' }]
        const asks = [
          addByHtmx(person, id),
          rename(person, id, `Renamed ${id}`),
          showList(person, 'number 49'),
          completeByHtmx(person, id),
          { path: '/today', headers },
          { path: `/search?q=${id}`, headers },
          { method: 'DELETE', path: `/api/todos/${id}`, headers, status: 204 },
          { method: 'DELETE', path: '/api/trash', headers, status: 204 },
        ]
        for (const ask of asks) await connection.send(ask)
        requests += asks.length
      },
      SPELL_MS,
    )
    for (const stream of streams) stream.destroy()
    memory.push(server.megabytes())
  }
  await server.stop()

  const fifths = [0, 1, 2, 3, 4].map((fifth) =>
    median(memory.slice((fifth * SPELLS) / 5, ((fifth + 1) * SPELLS) / 5)),
  )
  const growth = (fifths[4] ?? 0) / (fifths[2] ?? 0)
  print({
    work: `Ten minutes of mixed load: ${requests.toLocaleString('en')} requests, none wrong`,
    ours: `${fifths.map(Math.round).join(', ')} MB`,
    against: 'its own fifth and sixth minutes',
    result: `${growth.toFixed(2)} ×`,
    target: '≤ 1.1 ×',
    met: growth <= 1.1,
  })
}
