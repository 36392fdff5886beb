/** @jsxImportSource hono/jsx */
import { memoView } from '@views/memo-view'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { htmlOf } from '../support/snapshot'

const View = (props) => <p>{JSON.stringify(props, ['a', 'b'])}</p>

const leaf = fc.constantFrom(undefined, null, 0, 1, '', '1', true)
const value = fc.oneof(
  leaf,
  fc.array(leaf, { maxLength: 2 }),
  fc.record({ a: leaf, b: leaf }, { requiredKeys: [] }),
)

test('a memoised view always shows what a fresh one would, even when all share one name', () => {
  const Memoised = memoView(View, () => 'the same')
  fc.assert(
    fc.property(fc.record({ a: value, b: value }, { requiredKeys: [] }), (props) => {
      expect(htmlOf(Memoised, props)).toBe(htmlOf(View, props))
    }),
    { seed: 5, numRuns: 20_000 },
  )
})
