import { changesOf } from '@/caldav/resources/queries'
import { startApp } from '../../support/app'
import type { Client } from '../../support/client'

export const calendar = (...lines: string[]) =>
  ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Test//Phone//EN', ...lines, 'END:VCALENDAR', ''].join('\r\n')

export const component = (uid: string, ...lines: string[]) =>
  ['BEGIN:VTODO', `UID:${uid}`, 'DTSTAMP:20261216T090000Z', ...lines, 'END:VTODO'].join('\r\n')

export const vtodo = (uid: string, ...lines: string[]) => calendar(component(uid, ...lines))

export const linesOf = (text: string) => text.replace(/\r\n[ \t]/g, '').split('\r\n')

/** The text with these properties of its todo replaced, or with null removed. A value starts at its `:` or `;`. */
export function edited(text: string, changes: Record<string, string | null>) {
  const added = Object.entries(changes).flatMap(([name, rest]) => (rest === null ? [] : [name + rest]))
  const lines = linesOf(text)
  const start = lines.indexOf('BEGIN:VTODO') + 1
  const end = lines.findIndex((line, index) => index >= start && /^(BEGIN|END):/.test(line))
  const kept = lines.slice(start, end).filter((line) => !(line.split(/[;:]/)[0] in changes))
  return [...lines.slice(0, start), ...kept, ...added, ...lines.slice(end)].join('\r\n')
}

/** A calendar app's requests to one list. */
export function listAt(client: Client, listId: string) {
  const path = (name: string) => `/dav/calendars/${listId}/${name}`
  const send = (method: string, name: string, headers = {}, body?: string) =>
    client.send(method, path(name), { headers, body })
  const put = (name: string, body: string, headers = {}) =>
    send('PUT', name, { 'Content-Type': 'text/calendar', ...headers }, body)
  const text = async (name: string) => (await send('GET', name)).text
  return {
    id: listId,
    path,
    send,
    put,
    text,
    lines: async (name: string) => linesOf(await text(name)),
    /** Downloads, edits and uploads. */
    edit: async (name: string, changes: Record<string, string | null>) => {
      const got = await send('GET', name)
      if (got.status !== 200) return got
      return put(name, edited(got.text, changes), { 'If-Match': got.headers.etag })
    },
  }
}

export async function startWithLists() {
  const app = await startApp()
  const [home, work] = [await app.me.addList('Home'), await app.me.addList('Work')]
  const { orm, tables } = app.db.read
  const rows = () => orm.select().from(tables.todos).orderBy(tables.todos.id)
  const kept = async () => (await rows()).filter(({ deletedAt }) => deletedAt === null)
  return {
    app,
    me: app.me,
    home: listAt(app.me, home.id),
    work: listAt(app.me, work.id),
    rows,
    kept,
    titled: async (title: string) => (await kept()).find((todo) => todo.title === title),
    open: async () => (await kept()).filter(({ completedAt }) => completedAt === null),
    log: () => orm.select().from(tables.changes),
  }
}

/** What a sync would report from this version of a list. */
export async function changesSince({ read }, listId: string, version: number) {
  const log = await read.orm.select().from(read.tables.changes)
  const later = log.filter((row) => row.listId === listId && row.version > version)
  return changesOf(read, listId, [...new Set<string>(later.map(({ todoId }) => todoId))])
}
