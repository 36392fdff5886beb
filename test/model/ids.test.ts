import { afterEach, expect, test, vi } from 'vitest'
import { newId } from '@/model/ids'

afterEach(() => vi.useRealTimers())

test('todos sort in the order they were added, even in one millisecond or when the clock steps back', () => {
  vi.setSystemTime('2027-03-10T10:00:00Z')
  const ids = Array.from({ length: 5_000 }, newId)
  vi.setSystemTime('2027-03-10T09:00:00Z')
  ids.push(newId())
  expect([...new Set(ids)].sort()).toEqual(ids)
  const uuid7 = /^[\da-f]{8}-[\da-f]{4}-7[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/
  expect(ids.filter((id) => !uuid7.test(id))).toEqual([])
})
