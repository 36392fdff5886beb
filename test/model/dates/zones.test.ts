import { afterEach, describe, expect, test, vi } from 'vitest'
import { instantAt, isTimeZone, wallClock } from '@/model/dates/zones'

afterEach(() => vi.unstubAllEnvs())

describe.each(['America/Los_Angeles', 'Pacific/Kiritimati'])('on a server in %s', (serverZone) => {
  test.each([
    ['Asia/Kathmandu', '2027-12-31T18:14:00.000Z', '2027-12-31', '23:59'],
    ['Asia/Kathmandu', '2027-12-31T18:15:00.000Z', '2028-01-01', '00:00'],
    ['Pacific/Honolulu', '2027-03-11T09:59:00.000Z', '2027-03-10', '23:59'],
    ['Pacific/Honolulu', '2027-03-11T10:00:00.000Z', '2027-03-11', '00:00'],
    ['Europe/Berlin', '2027-03-28T00:59:00.000Z', '2027-03-28', '01:59'],
    ['Europe/Berlin', '2027-03-28T01:00:00.000Z', '2027-03-28', '03:00'],
    ['Europe/Berlin', '2027-10-31T00:59:00.000Z', '2027-10-31', '02:59'],
    ['Europe/Berlin', '2027-10-31T02:00:00.000Z', '2027-10-31', '03:00'],
  ])('a user in %s at %s sees %s %s', (zone, instant, date, time) => {
    vi.stubEnv('TZ', serverZone)
    expect(wallClock(new Date(instant), zone)).toEqual({ date, time })
    expect(instantAt({ date, time }, zone).toISOString()).toBe(instant)
  })
})

test('a skipped time moves forward, and a repeated one means the first', () => {
  const halfPastTwo = (date: string): string =>
    instantAt({ date, time: '02:30' }, 'Europe/Berlin').toISOString()
  expect(halfPastTwo('2027-03-28')).toBe('2027-03-28T01:30:00.000Z')
  expect(halfPastTwo('2027-10-31')).toBe('2027-10-31T00:30:00.000Z')
})

test('a user can only choose a zone that exists', () => {
  expect(['Europe/Berlin', 'UTC', 'Europe/Atlantis', ''].filter(isTimeZone)).toEqual(['Europe/Berlin', 'UTC'])
})
