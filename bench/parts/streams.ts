import { once } from 'node:events'
import { connect, type Socket } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { newId } from '@/model/ids'
import { type Ask, Connection, encode } from '../connection'
import { alternate, compare, percentile, print } from '../measure'
import { addByApi, call, create, signUp, withList } from '../people'
import { type Server, startBare, startTickbox } from '../servers'

const STREAMS = 1000
const MEMBERS = 10

export async function openStream(server: Server, cookie: string, listId: string): Promise<Socket> {
  const socket = connect(server.port, '127.0.0.1')
  socket.write(encode({ path: `/events?page=/lists/${listId}`, headers: { cookie } }))
  const [head] = await once(socket, 'data')
  if (!`${head}`.startsWith('HTTP/1.1 200')) throw new Error('A stream was refused.')
  return socket
}

async function openMany(server: Server, cookies: string[], listId: string): Promise<Socket[]> {
  const sockets: Socket[] = []
  while (sockets.length < STREAMS)
    sockets.push(await openStream(server, cookies[sockets.length % cookies.length] ?? '', listId))
  return sockets
}

/** The 99th percentile of the time from sending a change to each stream holding it, over ten changes. */
async function spread(server: Server, sockets: Socket[], change: (title: string) => Ask): Promise<number> {
  const connection = new Connection(server.port)
  const waits: number[] = []
  for (let turn = 0; turn < 10; turn++) {
    const title = newId()
    const arrivals = sockets.map((socket) => arrivalOf(socket, title))
    const sent = performance.now()
    await connection.send(change(title))
    for (const arrived of await Promise.all(arrivals)) waits.push(arrived - sent)
    await setTimeout(20)
  }
  connection.close()
  return percentile(waits, 0.99)
}

function arrivalOf(socket: Socket, text: string): Promise<number> {
  return new Promise((resolve) => {
    socket.on('data', function look(bytes: Buffer) {
      if (!bytes.includes(text)) return
      socket.off('data', look)
      resolve(performance.now())
    })
  })
}

export async function streams(): Promise<void> {
  const [tickbox, bare] = [await startTickbox(), await startBare()]
  const cookies = await signUp(tickbox, MEMBERS)
  const owner = await withList(tickbox, cookies[0] ?? '', 20)
  for (const cookie of cookies.slice(1)) {
    const { url } = await create(tickbox, owner.cookie, `/api/lists/${owner.listId}/invites`, {
      role: 'editor',
    })
    await call(tickbox, cookie, new URL(url).pathname, '')
  }

  const before = tickbox.megabytes()
  const [ourSockets, bareSockets] = [
    await openMany(tickbox, cookies, owner.listId),
    await openMany(bare, [''], ''),
  ]
  const kilobytes = ((tickbox.megabytes() - before) * 1024) / STREAMS
  const sample = once(ourSockets[0] ?? process, 'data')
  await call(tickbox, owner.cookie, '/api/todos', { listId: owner.listId, title: 'TITLE' })
  const message = `${await sample}`

  const [ours, theirs] = await alternate([
    () => spread(tickbox, ourSockets, (title) => addByApi(owner, title)),
    () =>
      spread(bare, bareSockets, (title) => ({
        method: 'POST',
        path: '/',
        body: message.replaceAll('TITLE', title),
      })),
  ])
  print(
    compare(`A change reaching 1,000 streams of ${MEMBERS} members, p99`, {
      ours,
      theirs,
      name: 'bare',
      atMost: 3,
      unit: ' ms',
    }),
  )
  print({
    work: 'Memory for each stream',
    ours: `${kilobytes.toFixed(0)} KB`,
    against: '',
    result: '',
    target: '< 50 KB',
    met: kilobytes < 50,
  })
  for (const socket of [...ourSockets, ...bareSockets]) socket.destroy()
  await Promise.all([tickbox.stop(), bare.stop()])
}
