import { expect, test } from 'vitest'
import { readSearch } from '@/model/todo/search'
import { excerpt } from '@/model/todo/search-marks'
import { startApp } from '../../support/app'
import { rowsOf } from '../../support/html'
import { addAll, numbered } from '../../support/todos'

const FILLER = 'Über the hill, and far away. '

test('a large database is searched away from other requests, and finds what was just written', async () => {
  const app = await startApp()
  const { me, db } = app
  await addAll(me, numbered(40), { notes: FILLER.repeat(650) })
  expect(db.scan() === db.read).toBe(db.dialect === 'postgres')
  expect(rowsOf(await me.get('/search?q=the'))).toHaveLength(40)

  await me.add({ title: 'Rare', notes: `${FILLER.repeat(600)}Oat-milk`, tags: ['shop'] })
  const [page, tagged, titles] = await Promise.all([
    me.get('/search?q=%22oat+milk%22'),
    me.get('/tags/shop'),
    me.titles('q=oatmilk'),
  ])
  expect(page.text).toContain('far away. <mark>Oat-milk</mark>')
  expect([rowsOf(tagged), titles]).toEqual([['Rare'], ['Rare']])
})

test('an excerpt marks the first match wherever in a long note it falls', () => {
  for (let length = 0; length < 700; length++) {
    const notes = `${[...'ß🛒-é '.repeat(200)].slice(0, length).join('')} É-mail ${FILLER.repeat(30)} zebra`
    const [, found] = excerpt(notes, readSearch('zebra email').flat())
    expect(found, `${length}`).toEqual({ text: 'É-mail', match: true })
  }
})
