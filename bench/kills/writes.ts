import { createHash } from 'node:crypto'
import { type IncomingMessage, request } from 'node:http'
import { newId } from '@/model/ids'

export const KINDS = ['api', 'caldav', 'import', 'upload'] as const
export type Kind = (typeof KINDS)[number]

/** More than one transaction's worth, so that a kill can come between two of them. */
export const IMPORT_ROWS = 210
/** More than one stored part, for the same reason. */
const FILE_BYTES = 300_000

/** A write that the server has answered, and so must keep. */
export type Answered =
  | { kind: 'api'; id: string; title: string; isCompleted?: true }
  | { kind: 'caldav'; name: string; revision: number }
  | { kind: 'import'; name: string }
  | { kind: 'upload'; name: string }

/** The server answered, but not with a success. Any other failure of a request is the kill's doing. */
export class Refused extends Error {}

export async function send(method: string, url: string, body?: string | Uint8Array): Promise<Buffer> {
  const answer = await new Promise<IncomingMessage>((resolve, reject) =>
    request(url, { method, agent: false }, resolve).on('error', reject).end(body),
  )
  const { statusCode = 0 } = answer
  if (statusCode >= 300) throw new Refused(`${method} ${url} answered ${statusCode}.`)
  return Buffer.concat(await answer.toArray())
}

/** A file's name determines its bytes, so that even one whose upload was never answered can be checked. */
export function bytesOf(name: string): Buffer {
  return createHash('shake256', { outputLength: FILE_BYTES }).update(name).digest()
}

export const resourceUrl = (url: string, listId: string, name: string): string =>
  `${url}/dav/calendars/${listId}/${name}.ics`

/** One property that Tickbox has a field for, and one that it only keeps. */
export const propertiesOf = (name: string, revision: number): string[] => [
  `SUMMARY:Revision ${revision} of ${name}`,
  `X-REVISION:${revision}`,
]

function calendarOf(name: string, revision: number): string {
  const todo = ['BEGIN:VTODO', `UID:${name}`, ...propertiesOf(name, revision), 'CATEGORIES:kept', 'END:VTODO']
  return ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Kills//EN', ...todo, 'END:VCALENDAR', ''].join('\r\n')
}

/** Makes one or two writes, and tells of each as soon as it is answered. */
type Writer = (url: string, listId: string, answered: (write: Answered) => void) => Promise<void>

export const WRITERS: Record<Kind, Writer> = {
  async api(url, listId, answered) {
    const id = newId()
    const title = `Added as ${id}`
    await send('POST', `${url}/api/todos`, JSON.stringify({ id, listId, title, tags: ['kept'] }))
    answered({ kind: 'api', id, title })
    await send('POST', `${url}/api/todos/${id}/complete`)
    answered({ kind: 'api', id, title, isCompleted: true })
  },

  async caldav(url, listId, answered) {
    const name = newId()
    for (const revision of [1, 2]) {
      await send('PUT', resourceUrl(url, listId, name), calendarOf(name, revision))
      answered({ kind: 'caldav', name, revision })
    }
  },

  async import(url, _, answered) {
    const name = newId()
    const rows = Array.from({ length: IMPORT_ROWS }, (_, row) => `Row ${row},${name},kept,Imported`)
    await send('POST', `${url}/api/import`, ['Title,Notes,Tags,List', ...rows].join('\n'))
    answered({ kind: 'import', name })
  },

  async upload(url, listId, answered) {
    const id = newId()
    const title = `Has the file ${id}`
    await send('POST', `${url}/api/todos`, JSON.stringify({ id, listId, title }))
    answered({ kind: 'api', id, title })
    await send('POST', `${url}/api/todos/${id}/attachments?filename=${id}`, bytesOf(id))
    answered({ kind: 'upload', name: id })
  },
}
