import { expect, test } from 'vitest'
import { readConfig } from '@/config'
import { startApp } from '../../support/app'
import { linkIn, SMTP_PASSWORD, startMailServer } from '../../support/mail-server'

const ADDRESS = 'ana@example.org'

async function withAddress({ confirmed = true } = {}) {
  const smtp = await startMailServer()
  const app = await startApp(smtp.variables)
  const ana = await app.setUp('ana')
  const { id } = await ana.created('/channels', { kind: 'mail', address: ADDRESS })
  const confirm = linkIn(smtp.received[0], 'confirm')
  const visitor = app.visitor()
  if (confirmed) await visitor.post(confirm)
  const states = async () => (await ana.api('GET', '/channels')).json.map(({ state }) => state)
  const sendTest = () => ana.api('POST', `/channels/${id}/test`)
  return { smtp, app, ana, id, confirm, visitor, states, sendTest }
}

test('an address gets nothing until its owner presses Confirm, which needs no sign-in', async () => {
  const { smtp, confirm, visitor, states, sendTest } = await withAddress({ confirmed: false })
  expect((await visitor.get(confirm)).text).toContain(ADDRESS)
  expect(await states()).toEqual(['unconfirmed'])
  expect((await sendTest()).status).toBe(409)

  await visitor.post(confirm)
  expect((await visitor.get(confirm)).text).toContain('Address confirmed')
  expect((await sendTest()).json.delivered).toBe(true)
  expect(smtp.received.map(({ to }) => to)).toEqual([[ADDRESS], [ADDRESS]])
})

test('a mail’s links open in the language of whoever is signed in, or else of the browser', async () => {
  const { smtp, ana, confirm, visitor } = await withAddress({ confirmed: false })
  await ana.api('PATCH', '/me', { language: 'de' })
  const french = { 'Accept-Language': 'fr' }
  for (const path of [confirm, linkIn(smtp.received[0], 'stop')]) {
    expect((await ana.with(french).get(path)).text).toContain('<html lang="de"')
    expect((await visitor.with(french).get(path)).text).toContain('<html lang="fr"')
  }
})

test('a link confirms nothing if it is altered, meant for stopping, or over a week old', async () => {
  const { smtp, app, id, confirm, visitor, states } = await withAddress({ confirmed: false })
  const stop = linkIn(smtp.received[0], 'stop')
  for (const path of [`${confirm}0`, `/mail/confirm/${id}`, stop.replace('stop', 'confirm')])
    expect((await visitor.post(path)).status).toBe(404)
  app.setClock('2026-12-24T10:00:00Z')
  expect((await visitor.post(confirm)).status).toBe(404)
  expect(await states()).toEqual(['unconfirmed'])
})

test('a reminder comes as plain text, whatever its title holds', async () => {
  const { smtp, app, ana } = await withAddress()
  const title = '<b>Rent</b> =?utf-8?q?x?=\r\nBcc: eve@example.org'
  const todo = await ana.add({ title, dueDate: '2026-12-16', dueTime: '10:30' })
  await app.notify()
  app.setClock('2026-12-16T10:30:00Z')
  await app.notify()

  const { to, headers, text } = smtp.received[1]
  expect(to).toEqual([ADDRESS])
  expect(headers.bcc).toBeUndefined()
  expect(headers.subject).toBe('<b>Rent</b> = ?utf-8?q?x?= Bcc: eve@example.org')
  expect(headers.from).toBe('Our todos <todo@example.com>')
  expect(headers['content-type']).toMatch(/^text\/plain/)
  expect(text).toContain(todo.title)
  expect(text).toContain(`${app.url}/todos/${todo.id}`)
})

test('every message can stop the mail, signed out, by its link or by one click', async () => {
  const { smtp, app, confirm, visitor, states, sendTest } = await withAddress()
  await sendTest()
  const stop = linkIn(smtp.received[1], 'stop')
  for (const { headers } of smtp.received) {
    expect(headers['list-unsubscribe']).toBe(`<${app.url}${stop}>`)
    expect(headers['list-unsubscribe-post']).toBe('List-Unsubscribe=One-Click')
  }
  expect((await visitor.get(stop)).text).toContain(ADDRESS)
  expect(await states()).toEqual(['on'])

  expect((await visitor.post(stop, { 'List-Unsubscribe': 'One-Click' })).status).toBe(200)
  expect((await visitor.post(stop)).text).toContain('Mail stopped')
  expect((await visitor.post(confirm)).status).toBe(404)
  expect(await states()).toEqual([])
})

test('nobody can be flooded with confirmations, by any number of accounts or spellings', async () => {
  const { smtp, app, ana } = await withAddress({ confirmed: false })
  const ben = await app.addUser('ben')
  const add = async (user, address) => (await user.api('POST', '/channels', { kind: 'mail', address })).status
  expect([await add(ana, ADDRESS), await add(ben, 'A.na+1@example.org')]).toEqual([201, 201])
  expect([await add(ana, ADDRESS), await add(ben, 'ana+2@example.org')]).toEqual([429, 429])
  expect(smtp.received).toHaveLength(3)
  app.setClock('2026-12-17T10:00:01Z')
  expect(await add(ana, ADDRESS)).toBe(201)
})

test.for([
  [550, 'off'],
  [451, 'on'],
  [530, 'on'],
])('after a %i for the recipient, the channel is %s', async ([code, state]) => {
  const { smtp, app, states, sendTest } = await withAddress()
  smtp.refusals.set(ADDRESS, code)
  expect((await sendTest()).json.delivered).toBe(false)
  expect(await states()).toEqual([state])
  for (const secret of [SMTP_PASSWORD, smtp.variables.SMTP_URL, ADDRESS])
    expect(app.logs.join()).not.toContain(secret)
})

test('an address that refuses its confirmation cannot be switched on', async () => {
  const { smtp, ana } = await withAddress()
  smtp.refusals.set('ben@example.org', 550)
  const channel = await ana.created('/channels', { kind: 'mail', address: 'ben@example.org' })
  expect(channel).toMatchObject({ state: 'unconfirmed', lastResult: expect.stringContaining('refused') })
})

test('only one plain address is taken, and none where mail is not set up', async () => {
  const { smtp, ana } = await withAddress()
  for (const address of [
    '',
    'ana',
    'a@example.org,b@example.org',
    'A <a@example.org>',
    'a@example.org\nCc: b',
  ])
    expect((await ana.api('POST', '/channels', { kind: 'mail', address })).status).toBe(400)
  expect(smtp.received).toHaveLength(1)

  const { me } = await startApp()
  expect((await me.api('POST', '/channels', { kind: 'mail', address: ADDRESS })).json.error).toContain(
    'SMTP_URL',
  )
})

test('the settings are checked at the start without showing the password, and mail leaves only over TLS', () => {
  const MAIL_FROM = 'todo@example.com'
  const server = (SMTP_URL) => readConfig({ SMTP_URL, MAIL_FROM }).mail.server
  expect(server('smtp://mail.example.com')).toMatchObject({ port: 587, secure: false, requireTLS: true })
  expect(server('smtps://mail.example.com')).toMatchObject({ port: 465, secure: true })
  expect(server('smtp://relay:25?tls=off')).toMatchObject({ port: 25, requireTLS: false })
  for (const wrong of ['http://a:hunter2@mail', 'smtp://a:hunter2%@mail', 'smtp://a:hunter2#@mail'])
    expect(() => server(wrong)).toThrow(/^SMTP_URL must(?!.*hunter2)/)
  expect(() => readConfig({ SMTP_URL: 'smtp://relay' })).toThrow('MAIL_FROM')
  expect(() => readConfig({ MAIL_FROM: 'a@example.com, b@example.com' })).toThrow('MAIL_FROM')
})
