import { expect, test } from 'vitest'
import { wallClock } from '@/model/dates/zones'
import { readWhen } from '@/model/quick-add'
import { CONTEXT, read, rows } from './context'

test.each(
  rows(`
  today | 2027-03-10
  Tomorrow. | 2027-03-11
  tmrw | 2027-03-11
  tonight | 2027-03-10
  the day after tomorrow | 2027-03-12
  Friday | 2027-03-12
  thurs | 2027-03-11
  wednesday | 2027-03-17
  this wednesday | 2027-03-10
  on sat | 2027-03-13
  due by Sun | 2027-03-14
  next friday | 2027-03-19
  next mon | 2027-03-15
  tuesday next week | 2027-03-16
  next week | 2027-03-15
  next month | 2027-04-01
  next year | 2028-01-01
  this weekend | 2027-03-13
  next weekend | 2027-03-20
  in 10 days | 2027-03-20
  in a week | 2027-03-17
  in two months | 2027-05-10
  in a fortnight | 2027-03-24
  in 3 weeks' time | 2027-03-31
  a week from friday | 2027-03-19
  2 days from now | 2027-03-12
  4 may | 2027-05-04
  January 4 | 2028-01-04
  Sept. 3rd, 2029 | 2029-09-03
  on the 2nd of April | 2027-04-02
  sat 13 march | 2027-03-13
  monday the 15th | 2027-03-15
  29 feb | 2028-02-29
  on the 9th | 2027-04-09
  by the 31st | 2027-03-31
  due 2027-06-01 | 2027-06-01
  on 3/4 | 2027-04-03
  25/12/2028 | 2028-12-25
  by 25/12/28 | 2028-12-25
  25.12.2028 | 2028-12-25
  end of month | 2027-03-31
  by the end of the week | 2027-03-12
  end of june | 2027-06-30
  the 22nd at 4pm | 2027-03-22 | 16:00
  on the second of May | 2027-05-02
  on the 3rd of next month | 2027-04-03
  2027/06/01 | 2027-06-01
  thursday of next week | 2027-03-18
  two weeks on monday | 2027-03-29
  within a week | 2027-03-17
  by EOD thursday | 2027-03-11
  later this evening | 2027-03-10 | 18:00
  45 minutes from now | 2027-03-10 | 10:45
  monday at 9.45 | 2027-03-15 | 09:45
  monday 11-1pm | 2027-03-15 | 11:00
  from 3 to 5pm on monday | 2027-03-15 | 15:00
  in the evening at 7 | 2027-03-10 | 19:00
  3pm | 2027-03-10 | 15:00
  3:30 p.m. | 2027-03-10 | 15:30
  at 9.15am | 2027-03-11 | 09:15
  12am | 2027-03-11 | 00:00
  15:00 | 2027-03-10 | 15:00
  at 15:07 | 2027-03-10 | 15:07
  at 05:30 | 2027-03-11 | 05:30
  noon | 2027-03-10 | 12:00
  at midnight | 2027-03-11 | 00:00
  by friday at midnight | 2027-03-12 | 23:59
  at 5 | 2027-03-10 | 17:00
  at 8 | 2027-03-10 | 20:00
  at 11 o'clock | 2027-03-10 | 11:00
  tomorrow at 8 | 2027-03-11 | 08:00
  tomorrow 3:16 | 2027-03-11 | 15:16
  tonight at 11 | 2027-03-10 | 23:00
  tomorrow at 6 in the morning | 2027-03-11 | 06:00
  tomorrow morning | 2027-03-11 | 09:00
  this evening | 2027-03-10 | 18:00
  4pm tomorrow | 2027-03-11 | 16:00
  at 9am on 4 May | 2027-05-04 | 09:00
  may 4 @ 7 pm | 2027-05-04 | 19:00
  sun 11am | 2027-03-14 | 11:00
  3/4 5pm | 2027-04-03 | 17:00
  in 2 hours | 2027-03-10 | 12:00
  in 15 hours | 2027-03-11 | 01:00
  in half an hour | 2027-03-10 | 10:30`),
)('a user can end a todo with “%s”', (phrase, dueDate, dueTime) => {
  const when = { dueDate, dueTime: dueTime ?? null, repeat: null, repeatFrom: 'due' }
  expect(read(`Call the vet ${phrase}`)).toMatchObject({ title: 'Call the vet', ...when })
  expect(readWhen(phrase, CONTEXT)).toEqual(when)
})

test('numbered dates follow the user’s date order', () => {
  expect(read('Vet on 5/4', { dateOrder: 'mdy' }).dueDate).toBe('2027-05-04')
  expect(read('Vet 12/25/2027', { dateOrder: 'mdy' }).dueDate).toBe('2027-12-25')
  expect(read('Vet 12/25/2027').dueDate).toBeNull()
})

test('next week begins on the user’s first day of the week', () => {
  expect(read('Vet next week', { weekStart: 'sunday' }).dueDate).toBe('2027-03-14')
  expect(read('Vet next sunday', { weekStart: 'sunday' }).dueDate).toBe('2027-03-14')
  expect(read('Vet next sunday').dueDate).toBe('2027-03-21')
})

test('days are counted right from the end of a month and from a weekend', () => {
  const now = { date: '2027-01-31', time: '10:00' }
  expect(read('Vet in a month', { now }).dueDate).toBe('2027-02-28')
  expect(read('Vet on the 30th', { now }).dueDate).toBe('2027-03-30')
  expect(read('Vet this weekend', { now }).dueDate).toBe('2027-01-31')
  expect(read('Vet next weekend', { now }).dueDate).toBe('2027-02-06')
})

test.each(
  rows(`
  Pacific/Auckland | 2027-03-10T10:59:00Z | 2027-03-11
  Pacific/Auckland | 2027-03-10T11:00:00Z | 2027-03-12
  America/Los_Angeles | 2027-03-14T07:59:00Z | 2027-03-14
  America/Los_Angeles | 2027-03-14T08:00:00Z | 2027-03-15
  America/Los_Angeles | 2027-03-15T06:59:00Z | 2027-03-15
  America/Los_Angeles | 2027-03-15T07:00:00Z | 2027-03-16`),
)('tomorrow is the user’s own in %s at %s', (zone, instant, dueDate) => {
  const now = wallClock(new Date(instant), zone)
  expect(read('Vet tomorrow 9am', { now })).toMatchObject({ dueDate, dueTime: '09:00' })
})

test.each(['', 'soon', 'vet tomorrow', 'tomorrow or so', '31 feb', '"tomorrow"', 'every 3 hours'])(
  'an imported date of “%s” is not guessed at',
  (phrase) => expect(readWhen(phrase, CONTEXT)).toBeNull(),
)
