import { expect } from 'vitest'
import { childOf, childrenOf, readXml } from '@/dav/xml/read'
import { withToken } from '../support/app'
import type { Answer, Client } from '../support/client'

export const HOME = '/dav/calendars/'

/** Not the server's prefixes, since clients choose their own. */
export const NS =
  'xmlns="DAV:" xmlns:C="urn:ietf:params:xml:ns:caldav" xmlns:CS="http://calendarserver.org/ns/" xmlns:I="http://apple.com/ns/ical/"'

export const basic = (username: string, password: string) => ({
  Authorization: `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`,
})

/** A calendar app with a new token of this user's, and no cookie. */
export async function appOf(user: Client, username: string, access: 'read' | 'write' = 'write') {
  const script = await withToken(user, access)
  return script.with(basic(username, script.token))
}

const prop = (names: string) => `<prop>${names.replace(/\S+/g, '<$&/>')}</prop>`

export const bodies = {
  propfind: (names: string) => `<propfind ${NS}>${prop(names)}</propfind>`,
  proppatch: (values: string) => `<propertyupdate ${NS}><set><prop>${values}</prop></set></propertyupdate>`,
  mkcalendar: (values: string) => `<C:mkcalendar ${NS}><set><prop>${values}</prop></set></C:mkcalendar>`,
  mkcol: (values = '') =>
    `<mkcol ${NS}><set><prop><resourcetype><collection/><C:calendar/></resourcetype>${values}</prop></set></mkcol>`,
  sync: (token = '', limit?: number) =>
    `<sync-collection ${NS}><sync-token>${token}</sync-token><sync-level>1</sync-level>
     ${limit === undefined ? '' : `<limit><nresults>${limit}</nresults></limit>`}
     ${prop('getetag getcontenttype')}</sync-collection>`,
  multiget: (hrefs: string[]) =>
    `<C:calendar-multiget ${NS}>${prop('getetag C:calendar-data')}
     ${hrefs.map((href) => `<href>${href}</href>`).join('')}</C:calendar-multiget>`,
  query: (tests = '', component = 'VTODO') =>
    `<C:calendar-query ${NS}>${prop('getetag C:calendar-data')}<C:filter><C:comp-filter name="VCALENDAR">
     <C:comp-filter name="${component}">${tests}</C:comp-filter></C:comp-filter></C:filter></C:calendar-query>`,
}

const statusIn = (parent) => Number(childOf(parent, 'd:status')?.text.split(' ')[1] ?? 200)

/** An element's text, or else the names and texts of what is in it. */
const flattened = ({ text, children, attributes }) =>
  text + (attributes.name ?? '') + children.map((child) => `${child.name}(${flattened(child)})`).join(' ')

export function multistatus(answer: Answer) {
  expect(answer.status, answer.text).toBe(207)
  const root = readXml(answer.text)
  const responses = childrenOf(root, 'd:response').map((response) => {
    const found: Record<string, string> = {}
    const statuses: Record<string, number> = {}
    for (const propstat of childrenOf(response, 'd:propstat')) {
      for (const property of childOf(propstat, 'd:prop').children) {
        statuses[property.name] = statusIn(propstat)
        if (statusIn(propstat) === 200) found[property.name] = flattened(property)
      }
    }
    return { href: childOf(response, 'd:href').text, status: statusIn(response), found, statuses }
  })
  const hrefsWith = (status: number) =>
    responses.filter((one) => one.status === status).map(({ href }) => href)
  return {
    responses,
    ...responses[0],
    present: hrefsWith(200),
    gone: hrefsWith(404),
    isCut: hrefsWith(507).length > 0,
    token: childOf(root, 'd:sync-token')?.text,
  }
}

export async function propfind(client: Client, path: string, names: string, depth = '0') {
  return multistatus(
    await client.send('PROPFIND', path, { headers: { Depth: depth }, body: bodies.propfind(names) }),
  )
}

export async function report(client: Client, path: string, body: string) {
  return multistatus(await client.send('REPORT', path, { headers: { Depth: '1' }, body }))
}

export async function proppatch(client: Client, path: string, values: string) {
  return multistatus(await client.send('PROPPATCH', path, { body: bodies.proppatch(values) })).statuses
}

/** The status, and the condition that the answer names. */
export const refusalIn = ({ status, text }: Answer) => `${status} ${readXml(text).children[0].name}`

export const hrefOf = (todo) => `${HOME}${todo.listId}/${todo.id}.ics`
