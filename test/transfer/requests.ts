import type { Client } from '../support/client'

export const importInto = (client: Client, body: string | Uint8Array, query = '') =>
  client.send('POST', `/api/import?${query}`, { body })

export const undo = (client: Client, id: string) => client.api('POST', `/import/${id}/undo`)

export const exported = async (client: Client, query = '') =>
  (await client.api('GET', `/export?${query}`)).text

export const listsOf = async (client: Client) => (await client.api('GET', '/lists')).json

export const listNames = async (client: Client) => (await listsOf(client)).map(({ name }) => name)

export const numbered = (count: number, rest = '') =>
  Array.from({ length: count }, (_, index) => `Todo number ${index + 1}${rest}`).join('\n')

/** Sends a file as the form in Settings does. */
export async function upload(client: Client, text: string | Uint8Array, name = 'todos.txt') {
  const form = new FormData()
  form.set('file', new File([text], name))
  const encoded = new Response(form)
  const headers = { 'Content-Type': encoded.headers.get('content-type') ?? '' }
  return client.send('POST', '/settings/import', {
    headers,
    body: new Uint8Array(await encoded.arrayBuffer()),
  })
}

/** A sheet for the list "Big", whose notes are so long that about ten todos fill a slice. */
export const longNotes = (count: number) =>
  `Task,List,Notes\n${numbered(count, `,Big,${'word '.repeat(3900)}end`)}`
