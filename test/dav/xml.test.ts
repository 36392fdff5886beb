import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readXml } from '@/dav/xml/read'
import { element, escaped, xmlDocument } from '@/dav/xml/write'
import { startApp } from '../support/app'
import { bodies, HOME, hrefOf, NS } from './requests'

const seed = 4918

test('XML with a DOCTYPE, endless nesting or a vast list of properties is refused', async () => {
  const { me } = await startApp()
  const refused = [
    [`<!DOCTYPE p [<!ENTITY e "x">]>${bodies.propfind('getetag')}`, 'DOCTYPE'],
    [`<propfind ${NS}>${'<a>'.repeat(20_000)}`, 'too deeply'],
    [bodies.propfind(Array.from({ length: 5000 }, (_, n) => `p${n}`).join(' ')), 'too much'],
    ['<x:propfind/>', 'well-formed'],
    ['<propfind xmlns="other:"/>', 'needs a “propfind”'],
  ]
  for (const [body, reason] of refused)
    expect(await me.send('PROPFIND', HOME, { body })).toMatchObject({
      status: 400,
      text: expect.stringContaining(reason),
    })
})

test('any text is read back as it was written, but for what XML cannot hold', () => {
  const unit = fc.oneof(
    fc.constantFrom(...'<>&"\r\n\0\u2028\uffff]'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  )
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      const read = readXml(xmlDocument('d:prop', element('{urn:a&"b}c', escaped(text)))).children[0]
      const holdable = [...text].filter(
        (one) => '\t\r\n'.includes(one) || (one >= ' ' && !'\ufffe\uffff'.includes(one)),
      )
      expect(read).toMatchObject({ name: '{urn:a&"b}c', text: holdable.join('') })
    }),
    { seed, numRuns: 1000 },
  )
})

test('a damaged request gets a well-formed answer, and never a server error', async () => {
  const { me } = await startApp()
  const todo = await me.add({ title: 'Water', dueDate: '2027-01-01', repeat: 'FREQ=YEARLY' })
  const filter = `<C:time-range start="20270101T000000Z"/>
    <C:prop-filter name="DUE"><C:param-filter name="VALUE"><C:text-match>D</C:text-match></C:param-filter></C:prop-filter>`
  const requests = fc.constantFrom(
    ['PROPFIND', bodies.propfind('getetag I:other constructor')],
    [
      'PROPPATCH',
      bodies.proppatch('<I:calendar-color>#112233</I:calendar-color><I:calendar-order>1</I:calendar-order>'),
    ],
    ['REPORT', bodies.sync('', 5)],
    ['REPORT', bodies.query(filter)],
    ['REPORT', bodies.multiget([hrefOf(todo)])],
    ['MKCOL', bodies.mkcol('<displayname>New</displayname>')],
  )
  const scrap = fc.constantFrom(
    '',
    '(',
    '%',
    '&#0;',
    '&amp;',
    '<a/>',
    '<C:b/>',
    '99999999999999999999',
    '\0',
    '😀',
    '}',
  )
  const cases = fc.sample(fc.tuple(requests, fc.nat(), scrap, fc.nat(2)), { seed, numRuns: 300 })
  const statuses = new Set()
  for (const [index, [[method, whole], place, scrap, cut]] of cases.entries()) {
    // Damage where a value starts often leaves the XML whole, and so reaches the code behind the parser.
    const starts = [...whole.matchAll(/>|="/g)].map((match) => match.index + match[0].length)
    const at = starts[place % starts.length]
    const body = whole.slice(0, at) + scrap + whole.slice(at + cut)
    const { status, text } = await me.send(method, HOME + (method === 'MKCOL' ? index : todo.listId), {
      body,
    })
    expect(status, body).toBeLessThan(500)
    expect(() => readXml(text), body).not.toThrow()
    statuses.add(status)
  }
  expect([...statuses]).toEqual(expect.arrayContaining([201, 207, 400, 403]))
}, 60_000)
