import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { share, startApp } from '../support/app'
import type { Client } from '../support/client'

interface Heard {
  topic?: string
  title: string
  message: string
  type: string
  data: { todo: { title: string } }
}

export const LOOPBACK = { OUTBOUND_ALLOW: '127.0.0.1' }

/** The app, and one server that stands in for ntfy and for webhooks. */
export async function startListening() {
  const heard: Heard[] = []
  const receiver = createServer(async (request, response) => {
    heard.push((await json(request)) as Heard)
    response.end()
  })
  await once(receiver.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void receiver.close())
  const url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}`
  const app = await startApp(LOOPBACK)

  const listen = (user: Client, topic: string) =>
    user.created('/channels', { kind: 'ntfy', url: `${url}/${topic}` })
  const hook = (user: Client, events: string[]) => user.created('/channels', { kind: 'webhook', url, events })

  /** What has arrived since the last look, by the time that the clock shows `instant`. */
  async function messages(instant?: string) {
    if (instant) {
      await app.notify()
      app.setClock(instant)
    }
    await app.notify()
    return heard.splice(0)
  }

  async function at(instant?: string) {
    const lines = (await messages(instant)).map(({ topic, title, type, data }) =>
      topic ? `${topic}: ${title}` : `${type}: ${data.todo.title}`,
    )
    return lines.sort()
  }

  async function household() {
    const ann = await app.setUp('ann')
    const ben = await app.addUser('ben')
    const { id: listId } = await ann.created('/lists', { name: 'Home' })
    await share(ann, listId, ben)
    await listen(ann, 'ann')
    await listen(ben, 'ben')
    return { ann, ben, listId }
  }

  return { app, me: app.me, listen, hook, messages, at, household }
}
