import { expect, test } from 'vitest'
import { LIMITS } from '@/model/limits'
import { startApp } from '../support/app'
import { bodies, HOME, hrefOf, NS, refusalIn, report } from './requests'

const where = (name: string, test: string) => `<C:prop-filter name="${name}">${test}</C:prop-filter>`
const between = (start: string, end: string) => `<C:time-range start="${start}Z" end="${end}Z"/>`

test('an app finds todos by component, property, text and time', async () => {
  const { me } = await startApp()
  await me.api('PATCH', '/me', { timeZone: 'Asia/Tokyo' })
  const plain = await me.add('Plain, Élan')
  await me.add({ title: 'Timed', dueDate: '2027-01-05', dueTime: '09:00' })
  await me.add({ title: 'Weekly', dueDate: '2027-01-04', repeat: 'FREQ=WEEKLY;COUNT=3' })
  await me.api('POST', `/todos/${(await me.add('Done')).id}/complete`)
  const path = `${HOME}${plain.listId}/`
  async function found(tests: string, component?: string) {
    const { responses } = await report(me, path, bodies.query(tests, component))
    return responses.map(({ found }) => /SUMMARY:(\w+)/.exec(found['c:calendar-data'])[1]).sort()
  }
  const open = ['Plain', 'Timed', 'Weekly']
  expect(await found('')).toEqual(['Done', ...open])
  expect(await found('', 'VEVENT')).toEqual([])
  expect(await found('<C:is-not-defined/>')).toEqual([])
  expect(await found(where('COMPLETED', '<C:is-not-defined/>'))).toEqual(open)
  expect(
    await found(where('STATUS', '<C:text-match negate-condition="yes">completed</C:text-match>')),
  ).toEqual(open)
  expect(await found(where('UID', `<C:text-match collation="i;octet">${plain.id}</C:text-match>`))).toEqual([
    'Plain',
  ])
  expect(await found(where('SUMMARY', '<C:text-match collation="i;octet">plain</C:text-match>'))).toEqual([])
  expect(
    await found(where('summary', '<C:text-match collation="i;unicode-casemap">N, él</C:text-match>')),
  ).toEqual(['Plain'])
  expect(await found(where('DUE', '<C:param-filter name="VALUE"/>'))).toEqual(['Weekly'])
  expect(await found(where('DUE', between('20270105T000000', '20270105T000100')))).toEqual(['Timed'])
  expect(await found(between('20270104T230000', '20270105T010000'))).toEqual(['Plain', 'Timed'])
  expect(await found(between('20270117T000000', '20270119T000000'))).toEqual(['Plain', 'Weekly'])
  expect(await found(between('20270120T000000', '20280101T000000'))).toEqual(['Plain'])

  const refusalOf = async (body) => refusalIn(await me.send('REPORT', path, { body }))
  expect(await refusalOf(bodies.query(between('soon', 'later')))).toBe('403 c:valid-filter')
  expect(await refusalOf(bodies.query(where('UID', '<C:text-match collation="x"/>')))).toBe(
    '403 c:supported-collation',
  )
  expect(await refusalOf(`<expand-property ${NS}/>`)).toBe('403 d:supported-report')
})

test('an app fetches todos by their addresses, however it spells them, and hears which are missing', async () => {
  const { me, url } = await startApp()
  const [one, two, three] = [await me.add('One'), await me.add('Two'), await me.add('Three')]
  const elsewhere = await me.add({ title: 'Four', listId: (await me.addList('Other')).id })
  const path = `${HOME}${one.listId}/`
  const present = [url + hrefOf(one), hrefOf(two).replace('.ics', '%2Eics'), `${three.id}.ics`]
  const gone = [`${path}${elsewhere.id}.ics`, `${path}%`, `${path}%00.ics`, '/elsewhere']
  const answer = await report(me, path, bodies.multiget([...present, ...gone]))
  expect(answer.present.sort()).toEqual(present.sort())
  expect(answer.gone.sort()).toEqual(gone.sort())
  expect((await report(me, HOME, bodies.multiget([one, elsewhere].map(hrefOf)))).present).toHaveLength(2)
})

test('an app can name more todos in one request than any other body has room for', async () => {
  const { me } = await startApp()
  const todo = await me.add('One')
  const path = `${HOME}${todo.listId}/`
  const others = Array.from({ length: 1500 }, (_, n) => path + `${n}`.padEnd(1000, 'x'))
  const body = bodies.multiget([...others, hrefOf(todo)])
  expect(body.length).toBeGreaterThan(LIMITS.bodyBytes)
  expect((await report(me, path, body)).present).toEqual([hrefOf(todo)])
})
