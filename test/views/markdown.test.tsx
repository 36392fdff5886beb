/** @jsxImportSource hono/jsx */
import { PlainNotes } from '@views/details/links'
import { Markdown } from '@views/details/markdown'
import { render } from '@views/markup'
import { expect, test } from 'vitest'
import { ENGLISH } from '@/i18n/language'
import { LIMITS } from '@/model/limits'
import { parseNotes } from '@/pages/parse-notes'
import { elements, textOf } from '../support/html'

async function html(notes: string) {
  const tokens = await parseNotes(notes)
  return render(tokens ? <Markdown tokens={tokens} /> : <PlainNotes text={notes} />, ENGLISH)
}

test.each([
  ['Buy **oats** and `milk`', '<p>Buy <strong>oats</strong> and <code>milk</code></p>'],
  ['# Plan\n- one\n- ~~two~~', '<h2>Plan</h2><ul><li>one</li><li><s>two</s></li></ul>'],
  ['3. third', '<ol start="3"><li>third</li></ol>'],
  ['12 High St\nLeeds\n\n    see notes.md', '<p>12 High St<br/>Leeds</p><p>see notes.md</p>'],
  ['<b onclick="x">hi</b>', '<p>&lt;b onclick=&quot;x&quot;&gt;hi&lt;/b&gt;</p>'],
])('notes are formatted: %j', async (notes, expected) => {
  expect(await html(notes)).toBe(expected)
})

test('notes load no image, and link only to the web, mail and phones', async () => {
  const text =
    await html(`![plan](https://example.org/p.png) [a](javascript:x) [b](JaVa&#115;cript:x) [c](/logout)
[d](data:image/png;base64,AA) <vbscript:x> [e](//example.org) [mail](mailto:a@example.org) https://example.org/a_b_`)
  expect(elements({ text }, 'img')).toEqual([])
  expect(elements({ text }, 'a').map(({ href }) => href)).toEqual([
    'https://example.org/p.png',
    'mailto:a@example.org',
    'https://example.org/a_b_',
  ])
})

test.each(['*', '**a ', '> ', '- ', '[', '![', '[a](', '`a', 'a@', 'http://', '|-\n', '*a _b '])(
  'the longest notes of %j stay in proportion, and keep their last word',
  async (piece) => {
    const half = piece.repeat(LIMITS.notes / piece.length / 2 - 1)
    const text = await html(`${half}x${[...half].reverse().join('')}end`)
    expect(text.length).toBeLessThan(20 * LIMITS.notes)
    expect(textOf({ text })).toContain('end')
  },
)
