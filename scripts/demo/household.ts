import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { addAccount } from '@/accounts/admin'
import { issue } from '@/accounts/credentials'
import { localUser } from '@/accounts/identify'
import { setUp } from '@/accounts/setup'
import { readConfig } from '@/config'
import type { Database } from '@/db/database'
import { addDays } from '@/model/dates/calendar'
import { instantAt, wallClock } from '@/model/dates/zones'
import { type Running, startServer } from '@/server'
import { join as joinList } from '@/sharing/invites'
import { Member } from './member'
import { DAYS_OF_HISTORY, type Household, liveTheWeek } from './week'

export const PASSWORD = 'lookaround'

export interface Demo {
  url: string
  folder: string
  /** Stops the server, and removes its data. */
  stop(): Promise<void>
}

/** Takes no settings from the environment, so it cannot reach real data. */
export async function startDemo(port = '0', present = (): Date => new Date()): Promise<Demo> {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions()
  const today = wallClock(present(), timeZone).date
  const day = (offset: number): string => addDays(today, offset)
  let past: Date | undefined
  const clock = (): Date => past ?? present()
  const travelTo = (offset: number, time: string): void => {
    past = instantAt({ date: day(offset), time }, timeZone)
  }

  const folder = await mkdtemp(join(tmpdir(), 'tickbox-demo-'))
  let server: Running | undefined
  const stop = async (): Promise<void> => {
    await server?.stop()
    await rm(folder, { recursive: true, force: true })
  }

  try {
    const settings = { PORT: port, DATABASE_URL: join(folder, 'tickbox.db'), DAILY_BACKUP: 'false' }
    travelTo(-DAYS_OF_HISTORY, '08:00')
    server = await startServer(readConfig({ ...settings, LOG_LEVEL: 'error' }), { clock })
    // Cookies ignore the port, so signing in at localhost would sign the user out of their own Tickbox there.
    const url = `http://127.0.0.1:${server.port}`
    const household = await moveIn(server.db, url, clock(), timeZone)
    await liveTheWeek(household, { day, travelTo })
    past = undefined
    return { url, folder, stop }
  } catch (error) {
    await stop()
    throw error
  }
}

async function moveIn(db: Database, url: string, now: Date, timeZone: string): Promise<Household> {
  const admin = await localUser(db, now)
  if (!admin) throw new Error('The demo needs a new database.')
  await setUp(admin, { username: 'alex', password: PASSWORD }, 'Laptop')

  const member = async (id: string): Promise<Member> => {
    const token = await db.write((tx) => issue(tx, 'token', id, now, { label: 'Demo' }))
    const person = new Member(id, url, token)
    await person.send('PATCH', '/me', JSON.stringify({ timeZone }))
    return person
  }
  const newMember = async (username: string): Promise<Member> =>
    member((await addAccount(admin, { username, password: PASSWORD })).id)

  const alex = await member(admin.user.id)
  return {
    alex,
    sam: await newMember('sam'),
    robin: await newMember('robin'),
    async list(name, guests) {
      const list = await alex.post('/lists', { name })
      for (const guest of guests) {
        const invite = await alex.post(`/lists/${list.id}/invites`, { role: 'editor' })
        const secret = invite.url.slice(invite.url.lastIndexOf('/') + 1)
        await db.write((tx) => joinList(tx, guest.id, secret, now))
      }
      return list.id
    },
  }
}
