/** @jsxImportSource hono/jsx */
import { memoView } from '@views/markup'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { BoundedMap } from '@/model/bounded-map'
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

test('a bounded map forgets its oldest entries rather than grow', () => {
  const map = new BoundedMap<number>(100)
  const keys = Array.from({ length: 1000 }, (_, index) => `${index}`)
  for (const key of keys) map.set(key, 1, 10)
  const kept = keys.filter((key) => map.get(key))
  expect(kept.length).toBeLessThanOrEqual(10)
  expect(kept).toEqual(keys.slice(-kept.length))
})
