import type { Client } from './client'

/** One white pixel. */
export const GIF = Buffer.from(
  '47494638396101000100800000ffffff0000002c00000000010001000002024401003b',
  'hex',
)

export const upload = (
  user: Client,
  todoId: string,
  filename: string,
  body: string | Uint8Array = 'Some words',
) => user.send('POST', `/api/todos/${todoId}/attachments?${new URLSearchParams({ filename })}`, { body })

/** Attaches a file through the API, and returns it. */
export async function attach(...given: Parameters<typeof upload>) {
  const { status, text, json } = await upload(...given)
  if (status !== 201) throw new Error(`An upload answered ${status}: ${text}`)
  return json
}

export const filesOf = async (user: Client, todoId: string) =>
  (await user.api('GET', `/todos/${todoId}/attachments`)).json

export const filenamesOf = async (user: Client, todoId: string) =>
  (await filesOf(user, todoId)).map(({ filename }) => filename)

export async function storedFiles({ db }) {
  const { orm, tables } = db.read
  return { files: await orm.$count(tables.files), parts: await orm.$count(tables.fileParts) }
}
