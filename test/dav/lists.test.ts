import { expect, test } from 'vitest'
import { startHousehold } from '../routes/accounts/household'
import { startApp } from '../support/app'
import { appOf, bodies, HOME, NS, propfind, proppatch, refusalIn, report } from './requests'

const LOOKS = 'displayname I:calendar-color I:calendar-order'
const listsOf = async (client) => (await client.api('GET', '/lists')).json
const namesOf = async (client) => (await listsOf(client)).map(({ name }) => name)

test('an app makes lists at addresses of its own choosing, with or without a name', async () => {
  const { me } = await startApp()
  const body = bodies.mkcalendar(`<displayname>Trip</displayname><C:calendar-timezone>x</C:calendar-timezone>
    <I:calendar-color symbolic-color="custom">#11AA22FF</I:calendar-color><I:calendar-order>7</I:calendar-order>
    <C:supported-calendar-component-set><C:comp name="VTODO"/></C:supported-calendar-component-set>`)
  expect((await me.send('MKCALENDAR', `${HOME}A%20b%252F/`, { body })).status).toBe(201)
  expect(await propfind(me, `${HOME}A%20b%252F`, LOOKS)).toMatchObject({
    href: `${HOME}A%20b%252F/`,
    found: { 'd:displayname': 'Trip', 'a:calendar-color': '#11AA22FF', 'a:calendar-order': '7' },
  })
  expect((await me.send('MKCOL', `${HOME}garden`, { body: bodies.mkcol() })).status).toBe(201)
  const twice = await Promise.all([1, 2].map(() => me.send('MKCALENDAR', `${HOME}bare/`)))
  expect(twice.map(({ status }) => status).sort()).toEqual([201, 405])

  const events = bodies.mkcalendar(
    '<C:supported-calendar-component-set><C:comp name="VEVENT"/></C:supported-calendar-component-set>',
  )
  expect(refusalIn(await me.send('MKCALENDAR', `${HOME}x`, { body: events }))).toBe(
    '403 c:supported-calendar-component',
  )
  expect(refusalIn(await me.send('MKCOL', `${HOME}x`))).toBe('403 d:valid-resourcetype')
  expect(refusalIn(await me.send('MKCALENDAR', `${HOME}garden/x`))).toBe(
    '403 c:calendar-collection-location-ok',
  )
  expect(await namesOf(me)).toEqual(['Inbox', 'Trip', 'garden', 'bare'])
})

test('the owner renames a list for everyone, and each member has a colour and order of their own', async () => {
  const { ann, ben, chores } = await startHousehold()
  const [anns, bens] = [await appOf(ann, 'ann'), await appOf(ben, 'ben')]
  const path = `${HOME}${chores.id}/`
  const color = (value) => `<I:calendar-color>${value}</I:calendar-color>`
  await proppatch(anns, path, `<displayname>Jobs</displayname>${color('#FF0000')}`)
  expect(
    await proppatch(
      bens,
      path,
      `<displayname>Jobs</displayname>${color('#0000FF80')}<I:calendar-order>9</I:calendar-order>`,
    ),
  ).toEqual({ 'd:displayname': 200, 'a:calendar-color': 200, 'a:calendar-order': 200 })

  const refused = [
    [bens, '<displayname>Mine</displayname>', { 'd:displayname': 403 }],
    [anns, '<displayname> </displayname>', { 'd:displayname': 409 }],
    [anns, '<I:calendar-order>99999999999</I:calendar-order>', { 'a:calendar-order': 409 }],
    [anns, '<getetag>1</getetag>', { 'd:getetag': 403 }],
  ] as const
  for (const [client, value, status] of refused)
    expect(await proppatch(client, path, value + color('#000000'))).toEqual({
      ...status,
      'a:calendar-color': 424,
    })
  expect(Object.values((await propfind(anns, path, LOOKS)).found)).toEqual(['Jobs', '#FF0000', '1'])
  expect(Object.values((await propfind(bens, path, LOOKS)).found)).toEqual(['Jobs', '#0000FF80', '9'])
  expect(await namesOf(ben)).toEqual(['Inbox', 'Jobs'])

  const body = `<propertyupdate ${NS}><remove><prop><I:calendar-color/></prop></remove></propertyupdate>`
  await anns.send('PROPPATCH', path, { body })
  expect((await propfind(anns, path, LOOKS)).statuses['a:calendar-color']).toBe(404)
  expect(refusalIn(await bens.send('DELETE', path))).toBe('403 d:need-privileges')
})

test('a deleted list goes to the trash, and can come back after another has taken its address', async () => {
  const { me } = await startApp()
  const [inbox] = await listsOf(me)
  expect((await me.send('DELETE', HOME + inbox.id)).status).toBe(403)
  expect((await me.send('DELETE', HOME)).status).toBe(405)

  const made = await me.addList('Made here')
  await me.send('MKCALENDAR', `${HOME}chosen`)
  const chosen = (await listsOf(me))[2]
  for (const [path, { id }] of [
    [`${HOME}${made.id}/`, made],
    [`${HOME}chosen/`, chosen],
  ]) {
    await me.add({ title: `Kept in ${id}`, listId: id })
    const { token } = await report(me, path, bodies.sync())
    expect((await me.send('DELETE', path)).status).toBe(204)
    expect((await me.send('PROPFIND', path)).status).toBe(404)
    expect((await me.send('MKCALENDAR', path)).status).toBe(201)
    await me.api('POST', `/lists/${id}/restore`)
    expect(await me.titles()).toContain(`Kept in ${id}`)
    expect(refusalIn(await me.send('REPORT', path, { body: bodies.sync(token) }))).toBe(
      '403 d:valid-sync-token',
    )
  }
  expect(new Set((await propfind(me, HOME, 'displayname', '1')).present).size).toBe(6)
})
