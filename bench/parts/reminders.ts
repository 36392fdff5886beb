import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { percentile, print, timed } from '../measure'
import { call, signUp, withList } from '../people'
import { startTickbox } from '../servers'

const REMINDERS = 10_000
const USERS = 10
const MINUTE = 60_000
/** Importing the todos has to end before they are due, which is on a whole minute. */
const LEAD_MS = 12_000

/** Everything falls due at the same instant, and each reminder is one request to a webhook. */
export async function reminders(): Promise<void> {
  const arrivals: number[] = []
  const receiver = createServer((request, response) => {
    arrivals.push(Date.now())
    request.resume().on('end', () => response.end())
  })
  await once(receiver.listen(0, '127.0.0.1'), 'listening')
  // A server that listens on a port has an address of this kind.
  const url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/`

  const tickbox = await startTickbox(undefined, { OUTBOUND_ALLOW: '127.0.0.1' })
  const cookies = await signUp(tickbox, USERS)
  const reader = await withList(tickbox, cookies[0] ?? '', 20)
  for (const cookie of cookies)
    await call(tickbox, cookie, '/api/channels', { kind: 'webhook', url, events: ['reminder'] })

  const due = Math.ceil((Date.now() + LEAD_MS) / MINUTE) * MINUTE
  const dueText = new Date(due).toISOString().slice(0, 16)
  const rows = Array.from({ length: REMINDERS / USERS }, (_, index) => `Todo ${index},${dueText}`)
  for (const cookie of cookies) await call(tickbox, cookie, '/api/import', ['Title,Due', ...rows].join('\n'))
  if (Date.now() >= due)
    throw new Error('The todos fell due before they were all added. Try a quieter machine.')
  await setTimeout(due - Date.now())
  const waits: number[] = []
  while (arrivals.length < REMINDERS && Date.now() < due + 2 * MINUTE) {
    waits.push(await timed(() => call(tickbox, reader.cookie, `/lists/${reader.listId}`)))
    await setTimeout(20)
  }
  const seconds = ((arrivals.at(-1) ?? Number.NaN) - due) / 1000
  print({
    work: `10,000 reminders due at once, to the webhooks of ${USERS} users`,
    ours: `${arrivals.length.toLocaleString('en')} in ${seconds.toFixed(1)} s`,
    against: '',
    result: '',
    target: '< 60 s',
    met: arrivals.length === REMINDERS && seconds < 60,
  })
  const slow = percentile(waits, 0.99)
  print({ work: 'A page meanwhile, p99', ours: `${slow.toFixed(0)} ms`, against: '', result: '', target: '' })
  await tickbox.stop()
  receiver.close()
}
