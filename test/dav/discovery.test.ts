import { expect, test } from 'vitest'
import { startHousehold } from '../routes/accounts/household'
import { PASSWORD, share, startApp, withToken } from '../support/app'
import { appOf, basic, bodies, HOME, hrefOf, multistatus, NS, propfind, refusalIn, report } from './requests'

test('Apple Reminders finds the lists from the bare host name, and then syncs one', async () => {
  const { ann, chores } = await startHousehold()
  const todo = await ann.add({ title: 'Mop & <dust>', listId: chores.id })
  const phone = (await appOf(ann, 'ann')).with({ Brief: 't', Prefer: 'return=minimal' })
  for (const method of ['GET', 'PROPFIND'])
    expect(await phone.send(method, '/.well-known/caldav')).toMatchObject({
      status: 301,
      headers: { location: '/dav/' },
    })

  const principal = `/dav/principals/${ann.id}/`
  for (const path of ['/', '/dav', '/dav/', principal, HOME, HOME + chores.id, hrefOf(todo)]) {
    const { found } = await propfind(phone, path, 'current-user-principal')
    expect(found).toEqual({ 'd:current-user-principal': `d:href(${principal})` })
  }
  for (const path of [principal, HOME, `${HOME}${chores.id}/`])
    expect((await phone.send('OPTIONS', path)).headers.dav).toBe('1, 3, calendar-access, extended-mkcol')
  const account = await propfind(
    phone,
    principal,
    'C:calendar-home-set principal-URL displayname CS:dropbox-home-URL',
  )
  expect(account.found).toEqual({
    'c:calendar-home-set': `d:href(${HOME})`,
    'd:principal-URL': `d:href(${principal})`,
    'd:displayname': 'ann',
  })
  expect(account.statuses).not.toHaveProperty('cs:dropbox-home-URL')

  const names =
    'resourcetype displayname owner CS:getctag sync-token I:calendar-order C:supported-calendar-component-set'
  const [home, inbox, list] = (await propfind(phone, HOME, names, '1')).responses
  expect(home.found['d:resourcetype']).toBe('d:collection()')
  expect(inbox.found['d:displayname']).toBe('Inbox')
  expect(list.found).toMatchObject({
    'd:resourcetype': 'd:collection() c:calendar()',
    'd:displayname': 'Chores',
    'd:owner': `d:href(${principal})`,
    'a:calendar-order': '1',
    'c:supported-calendar-component-set': 'c:comp(VTODO)',
  })
  const listing = await propfind(phone, list.href, 'getetag getcontenttype', '1')
  expect(listing.present).toEqual([list.href, hrefOf(todo)])
  const { found } = await report(phone, list.href, bodies.multiget([hrefOf(todo)]))
  expect(found['c:calendar-data']).toContain('\r\nSUMMARY:Mop & <dust>\r\n')
  expect(found['d:getetag']).toBe(listing.responses[1].found['d:getetag'])
  expect((await report(phone, list.href, bodies.sync(list.found['d:sync-token']))).responses).toEqual([])
})

test('Tasks.org learns who may write, and sees the ctag move only when the list changes', async () => {
  const { app, ann, ben, chores } = await startHousehold()
  const vic = await app.addUser('vic')
  await share(ann, chores.id, vic, 'viewer')
  const path = `${HOME}${chores.id}/`
  const phone = await appOf(ben, 'ben')
  const mayWrite = async (client) =>
    (await propfind(client, path, 'current-user-privilege-set')).found[
      'd:current-user-privilege-set'
    ].includes('write')
  const apps = [phone, await appOf(vic, 'vic'), await appOf(ann, 'ann', 'read')]
  expect(await Promise.all(apps.map(mayWrite))).toEqual([true, false, false])

  const look = () => propfind(phone, path, 'CS:getctag owner share-access I:calendar-color')
  const before = await look()
  expect(before.statuses).toMatchObject({ 'd:share-access': 404, 'a:calendar-color': 404 })
  expect(before.found['d:owner']).toContain(ann.id)
  await ben.add('Elsewhere')
  expect((await look()).found).toEqual(before.found)
  const todo = await ann.add({ title: 'Sweep', listId: chores.id })
  expect((await look()).found['cs:getctag']).not.toBe(before.found['cs:getctag'])
  expect((await report(phone, path, bodies.query())).present).toEqual([hrefOf(todo)])
})

test('an app signs in with the username and a token, and is told so when it tries anything else', async () => {
  const app = await startApp()
  const me = await app.setUp('Zoë@example.org')
  const { token } = await withToken(me)
  const ask = (client) => client.send('PROPFIND', '/dav/')
  for (const name of ['Zoë@example.org', 'ZOË@EXAMPLE.ORG', 'zo%C3%AB%40example.org'])
    expect((await ask(app.visitor(basic(name, token)))).status).toBe(207)

  const wrong = [
    basic('Zoë@example.org', PASSWORD),
    basic('Zoë@example.org', me.cookies.get('tickbox_session')),
    basic('other', token),
    basic('%', token),
    { Authorization: 'Basic !' },
    {},
  ]
  for (const client of [me, ...wrong.map(app.visitor)]) {
    const { status, headers, text } = await ask(client)
    expect(status).toBe(401)
    expect(headers['www-authenticate']).toMatch(/^Basic realm=/)
    expect(text).toContain('an API token, not your password')
  }
  expect((await app.visitor(basic('Zoë@example.org', token)).api('GET', '/me')).status).toBe(401)
  expect(app.logs.join()).not.toMatch(new RegExp(`${token}|${PASSWORD}|Basic`))
})

test('local mode needs no sign-in, takes any that an app insists on, and stays on this machine', async () => {
  const { me } = await startApp()
  expect((await me.send('PROPFIND', HOME)).status).toBe(207)
  expect((await me.with(basic('any', 'thing')).send('PROPFIND', HOME)).status).toBe(207)
  expect((await me.with({ Host: 'todo.example' }).send('PROPFIND', HOME)).status).toBe(403)
  expect((await me.with({ Origin: 'https://other.example' }).send('MKCALENDAR', `${HOME}x`)).status).toBe(403)
})

test('an app can ask for all properties or their names, at each depth', async () => {
  const { me } = await startApp()
  const todo = await me.add('Rake')
  const path = `${HOME}${todo.listId}/`
  const ask = (path, Depth, body?) => me.send('PROPFIND', path, { headers: { Depth }, body })
  const all = multistatus(await ask(path, 'infinity'))
  expect(all.present).toEqual([path, hrefOf(todo)])
  expect(Number(all.responses[1].found['d:getcontentlength'])).toBeGreaterThan(100)
  expect(all.responses[1].found).not.toHaveProperty('c:calendar-data')
  const more = multistatus(
    await ask(path, '0', `<propfind ${NS}><allprop/><include><sync-token/></include></propfind>`),
  )
  expect(more.found).toEqual({ ...all.found, 'd:sync-token': expect.stringMatching(/^urn:/) })
  const names = multistatus(await ask(path, '0', `<propfind ${NS}><propname/></propfind>`))
  expect(names.found).toMatchObject({ 'd:displayname': '', 'd:sync-token': '' })
  const wide = Buffer.from(`\ufeff${bodies.propfind('displayname')}`, 'utf16le')
  expect(multistatus(await ask(path, '0', wide)).found).toEqual({ 'd:displayname': 'Inbox' })

  expect(refusalIn(await ask(HOME, 'infinity'))).toBe('403 d:propfind-finite-depth')
  expect((await ask(HOME, '2')).status).toBe(400)
  for (const absent of [`${path}no.ics`, `${HOME}no/`, `${path}%00`, `${path}%E0`, '/dav/principals/other/'])
    expect((await ask(absent, '0')).status).toBe(404)
})
