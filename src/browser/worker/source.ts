import { href } from '@/http/routing/href'
import type { Source } from '@/model/offline/protocol'

/** The server's side of the copy. `get` rejects when there is no good answer. */
export function sourceOver(get: <Value>(url: string) => Promise<Value>): Source {
  return {
    account: (digests) => get(href('/api/offline/account', { query: { digests } })),
    delta: (id, epoch, { version, after }) =>
      get(href('/api/offline/lists/:id/delta', { id }, { query: { epoch, version, after } })),
    fill: (id, wants) =>
      get(href('/api/offline/lists/:id/fill', { id }, { query: { wants: JSON.stringify(wants) } })),
    whole: (id, ids) => get(href('/api/offline/lists/:id/whole', { id }, { query: { ids: ids.join() } })),
  }
}
