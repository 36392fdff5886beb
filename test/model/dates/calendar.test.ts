import { afterEach, expect, test, vi } from 'vitest'
import { inEnglish } from '@/i18n/language'
import { addDays, addMonths, daysBetween, isDate, isTime, startOfWeek, weekday } from '@/model/dates/calendar'
import { dayInWords, fullDate, longDay, timeInWords } from '@/model/dates/words'

const TODAY = '2027-03-10'

afterEach(() => vi.unstubAllEnvs())

test('only dates and times that exist are accepted', () => {
  const dates = ['2028-02-29', '2027-02-29', '2027-04-31', '2027-3-1', '0000-01-01', '2027-03-10T00:00']
  expect(dates.filter(isDate)).toEqual(['2028-02-29'])
  expect(['00:00', '23:59', '24:00', '9:00', '12:60'].filter(isTime)).toEqual(['00:00', '23:59'])
})

test.each(['America/Los_Angeles', 'Pacific/Kiritimati'])('days count the same on a server in %s', (zone) => {
  vi.stubEnv('TZ', zone)
  expect(addDays('2027-03-14', 1)).toBe('2027-03-15')
  expect(addDays('2027-11-07', 1)).toBe('2027-11-08')
  expect(daysBetween('2027-03-13', '2027-03-15')).toBe(2)
  expect(addMonths('2027-12-31', 2)).toBe('2028-02-29')
  expect(weekday(TODAY)).toBe(3)
})

test('the week starts on the day that the user chose', () => {
  expect(startOfWeek('2027-03-14', 'monday')).toBe('2027-03-08')
  expect(startOfWeek('2027-03-14', 'sunday')).toBe('2027-03-14')
  expect(startOfWeek('2027-03-14', 'saturday')).toBe('2027-03-13')
})

test.each([
  ['2027-03-08', '8 Mar'],
  ['2027-03-09', 'Yesterday'],
  ['2027-03-10', 'Today'],
  ['2027-03-11', 'Tomorrow'],
  ['2027-03-16', 'Tuesday'],
  ['2027-03-17', '17 Mar'],
  ['2026-12-31', '31 Dec 2026'],
  ['2028-01-01', '1 Jan 2028'],
])('a user sees %s as “%s”', (date, words) => {
  expect(inEnglish(dayInWords(date, TODAY, 'dmy'))).toBe(words)
})

test('dates and times are written the user’s way', () => {
  expect(inEnglish(longDay('2027-03-12', TODAY, 'mdy'))).toBe('Fri, Mar 12')
  expect(inEnglish(fullDate('2027-03-12', 'mdy'))).toBe('Mar 12, 2027')
  expect(inEnglish(timeInWords('00:05', '12h'))).toBe('12:05 am')
  expect(inEnglish(timeInWords('12:00', '12h'))).toBe('12:00 pm')
  expect(inEnglish(timeInWords('19:30', '24h'))).toBe('19:30')
})
