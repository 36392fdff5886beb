import { expect, test } from 'vitest'
import { readWhen } from '@/model/quick-add'
import { CONTEXT, read, rows } from './context'

test.each(
  rows(`
  every day | DAILY | 2027-03-10
  daily | DAILY | 2027-03-10
  each day at 9am | DAILY | 2027-03-11 | 09:00
  7pm every day | DAILY | 2027-03-10 | 19:00
  every evening | DAILY | 2027-03-10 | 18:00
  every morning at 6 | DAILY | 2027-03-11 | 06:00
  every other day | DAILY;INTERVAL=2 | 2027-03-10
  every 3rd day | DAILY;INTERVAL=3 | 2027-03-10
  weekly | WEEKLY | 2027-03-10
  every three weeks | WEEKLY;INTERVAL=3 | 2027-03-10
  fortnightly | WEEKLY;INTERVAL=2 | 2027-03-10
  every sun | WEEKLY;BYDAY=SU | 2027-03-14
  every mon and thu | WEEKLY;BYDAY=MO,TH | 2027-03-11
  every Friday, Monday, and Tuesday 8:10 | WEEKLY;BYDAY=MO,TU,FR | 2027-03-12 | 08:10
  every mon/wed/fri | WEEKLY;BYDAY=MO,WE,FR | 2027-03-10
  every fri-mon | WEEKLY;BYDAY=MO,FR,SA,SU | 2027-03-12
  on tuesdays and fridays | WEEKLY;BYDAY=TU,FR | 2027-03-12
  weekly on monday | WEEKLY;BYDAY=MO | 2027-03-15
  every other friday | WEEKLY;INTERVAL=2;BYDAY=FR | 2027-03-12
  every 2 weeks on tue and sat | WEEKLY;INTERVAL=2;BYDAY=TU,SA | 2027-03-13
  every workday | WEEKLY;BYDAY=MO,TU,WE,TH,FR | 2027-03-10
  on weekdays | WEEKLY;BYDAY=MO,TU,WE,TH,FR | 2027-03-10
  every weekend | WEEKLY;BYDAY=SA,SU | 2027-03-13
  thursdays at 6pm | WEEKLY;BYDAY=TH | 2027-03-11 | 18:00
  saturday mornings | WEEKLY;BYDAY=SA | 2027-03-13 | 09:00
  daily except weekends | WEEKLY;BYDAY=MO,TU,WE,TH,FR | 2027-03-10
  every weekday but wed and fri | WEEKLY;BYDAY=MO,TU,TH | 2027-03-11
  biweekly on monday | WEEKLY;INTERVAL=2;BYDAY=MO | 2027-03-15
  at the beginning of every month | MONTHLY;BYMONTHDAY=1 | 2027-04-01
  monthly on 20 march | MONTHLY | 2027-03-20
  2 march every year | YEARLY | 2028-03-02
  monthly | MONTHLY | 2027-03-10
  every quarter | MONTHLY;INTERVAL=3 | 2027-03-10
  every month on the 31st | MONTHLY;BYMONTHDAY=31 | 2027-03-31
  every month on the first | MONTHLY;BYMONTHDAY=1 | 2027-04-01
  every 1st and 15th | MONTHLY;BYMONTHDAY=1,15 | 2027-03-15
  on the 5th of every month | MONTHLY;BYMONTHDAY=5 | 2027-04-05
  on the 5th every month | MONTHLY;BYMONTHDAY=5 | 2027-04-05
  every last day of the month | MONTHLY;BYMONTHDAY=-1 | 2027-03-31
  at the end of every month | MONTHLY;BYMONTHDAY=-1 | 2027-03-31
  every last friday | MONTHLY;BYDAY=-1FR | 2027-03-26
  every 2nd tuesday | MONTHLY;BYDAY=2TU | 2027-04-13
  first monday of each month | MONTHLY;BYDAY=1MO | 2027-04-05
  every 2 months on the last sat | MONTHLY;INTERVAL=2;BYDAY=-1SA | 2027-03-27
  every last working day | MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1 | 2027-03-31
  every year | YEARLY | 2027-03-10
  every 5 jan | YEARLY;BYMONTH=1;BYMONTHDAY=5 | 2028-01-05
  annually on June 2nd | YEARLY;BYMONTH=6;BYMONTHDAY=2 | 2027-06-02
  every 4th thursday of november | YEARLY;BYMONTH=11;BYDAY=4TH | 2027-11-25
  2 june every year | YEARLY | 2027-06-02
  every day until friday | DAILY;UNTIL=20270312 | 2027-03-10
  every day for 2 weeks | DAILY;UNTIL=20270323 | 2027-03-10
  every week for 5 times | WEEKLY;COUNT=5 | 2027-03-10
  every 2 days starting monday | DAILY;INTERVAL=2 | 2027-03-15
  every monday from 1 april at 3pm | WEEKLY;BYDAY=MO | 2027-04-05 | 15:00
  weekly starting on 1 June until 1 April | WEEKLY;UNTIL=20280401 | 2027-06-01`),
)('a user can repeat a todo “%s”', (phrase, rule, dueDate, dueTime) => {
  const when = { dueDate, dueTime: dueTime ?? null, repeat: `FREQ=${rule}`, repeatFrom: 'due' }
  expect(read(`Feed the fish ${phrase}`)).toMatchObject({ title: 'Feed the fish', ...when })
  expect(readWhen(phrase, CONTEXT)).toEqual(when)
})

test.each(['every! 3 days', 'every 3 days after completion'])('“%s” counts from completion', (phrase) => {
  expect(read(`Descale ${phrase}`)).toMatchObject({
    title: 'Descale',
    repeat: 'FREQ=DAILY;INTERVAL=3',
    repeatFrom: 'completion',
  })
})

test.each([
  'every 0 days',
  'every 5000 days',
  'every 2 hours',
  'every 30 feb',
  'every 32nd',
  'every 0th friday',
  'every 9th friday',
  'every other weekday',
  'every day for 0 times',
  'every day until 2020-01-01',
  'every month on the 40th',
])('a repeat that cannot be kept stays in the title: “%s”', (phrase) => {
  expect(read(`Descale ${phrase}`)).toMatchObject({ title: `Descale ${phrase}`, dueDate: null, repeat: null })
})
