import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { startApp } from '../../support/app'

const PAGE = '/settings/notifications'

async function withEndpoint() {
  const endpoint = { status: 200 }
  const server = createServer((_, response) => response.writeHead(endpoint.status).end())
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close())
  const host = `127.0.0.1:${server.address().port}`
  const { me } = await startApp({ OUTBOUND_ALLOW: host })
  const channels = async () => (await me.api('GET', '/channels')).json
  const shown = async () => (await me.get(PAGE)).text
  return { me, endpoint, url: `http://${host}/home`, channels, shown }
}

test('a user adds a webhook, sees its secret once, tests it, switches it on again and removes it', async () => {
  const { me, endpoint, url, channels, shown } = await withEndpoint()
  expect((await me.post(PAGE, { kind: 'webhook', url, events: 'reminder' })).text).toContain('whsec_')
  expect(await shown()).not.toContain('whsec_')
  const channel = `/settings/channels/${(await channels())[0].id}`

  await me.post(`${channel}/test`)
  expect(await shown()).toMatch(/Today, [\d:]+ Delivered\./)
  endpoint.status = 410
  await me.post(`${channel}/test`)
  expect(await shown()).toContain(`${channel}/switch-on`)
  await me.post(`${channel}/switch-on`)
  expect(await channels()).toMatchObject([{ state: 'on' }])
  await me.post(`${channel}/remove`)
  expect(await channels()).toEqual([])
})

test('a refused channel comes back with its reason and what was typed, but for the token', async () => {
  const { me, url, channels } = await withEndpoint()
  const ntfy = await me.post(PAGE, { kind: 'ntfy', topic: 'my topic', token: 'tk_private' })
  expect(ntfy.status).toBe(422)
  expect(ntfy.text).toMatch(/id="add-ntfy" open.*value="my topic".*Enter a whole address/s)
  expect(ntfy.text).not.toContain('tk_private')
  expect((await me.post(PAGE, { kind: 'webhook', url })).text).toContain('Choose at least one event.')
  expect(await channels()).toEqual([])
})

test('a user picks a default reminder and an hour for the summary', async () => {
  const { me } = await startApp()
  await me.post(`${PAGE}/times`, { reminderMinutes: '', summaryHour: '0' })
  expect((await me.post(`${PAGE}/times`, { summaryHour: 'dawn' })).status).toBeOneOf([400, 422])
  expect((await me.api('GET', '/me')).json).toMatchObject({ reminderMinutes: null, summaryHour: 0 })
})

test('mail is not offered by a server that cannot send it', async () => {
  const { me } = await startApp()
  expect((await me.get(PAGE)).text).not.toContain('add-mail')
})

test('only a todo that could remind the user offers Snooze', async () => {
  const { me, url } = await withEndpoint()
  const offers = async (fields) => {
    const { id } = await me.add({ title: 'Bins', ...fields })
    return (await me.get(`/todos/${id}`)).text.includes(`/todos/${id}/snooze`)
  }
  const timed = { dueDate: '2027-01-08', dueTime: '19:00' }
  expect(await offers(timed)).toBe(false)
  await me.post(PAGE, { kind: 'ntfy', topic: url })
  expect(await offers(timed)).toBe(true)
  expect(await offers({ reminders: [{ at: '2027-01-08T08:00' }] })).toBe(true)
  for (const fields of [{}, { ...timed, reminders: [] }, { ...timed, completed: true }])
    expect(await offers(fields)).toBe(false)
})
