import { sourceOver } from '@/browser/worker/source'
import { MOST } from '@/model/offline/cut'
import { freshen, type Kept, todosOf } from '@/model/offline/freshen'
import type { Client } from './client'

/** What the service worker does to keep its copy, without a browser. `rows` asks for smaller pages. */
export function deviceOf(client: Client, { most = MOST, rows = 0 } = {}) {
  const device = {
    kept: undefined as Kept | undefined,
    /** The requests of the last sync, with the bytes that went either way. */
    asked: [] as { url: string; bytes: number; json: unknown }[],
    beforeRequest: async (_url: string) => {},
    get todos() {
      return todosOf(device.kept.lists).sort((a, b) => a.id.localeCompare(b.id))
    },
    get titles() {
      return device.todos.map(({ title }) => title)
    },
    get bytes() {
      return device.asked.reduce((sum, { bytes }) => sum + bytes, 0)
    },
    count: (kind: string) => device.asked.filter(({ url }) => url.includes(`/${kind}?`)).length,
    async sync() {
      device.asked = []
      device.kept = await freshen(source, await source.account(device.kept?.digests), device.kept, most)
      return device
    },
  }
  const source = sourceOver(async (url) => {
    await device.beforeRequest(url)
    const isPaged = rows > 0 && /\/(delta|fill)\?/.test(url)
    const { status, json, text, bytes, headers } = await client.get(isPaged ? `${url}&rows=${rows}` : url)
    if (status !== 200) throw new Error(`${url} answered ${status}: ${text}`)
    device.asked.push({ url, json, bytes: url.length + JSON.stringify(headers).length + bytes.length })
    return json
  })
  return device
}
