import { expect, test } from 'vitest'
import { read, rows } from './context'

test.each(
  rows(`
  Haircut Saturday with Jo at 11am | Call at 3pm about rent tomorrow | Flight 3/4 to Rome at 6am | Tea 9Apr 4pm
  Lunch Boxing Day at 1pm | Wrap gift for Monday's visit at 5pm | Friday Night Lights at 8pm | Sunday roast at 2pm
  Row Mon-Fri at 7am | Row Tue and Thu at 6pm | Call today or tomorrow | Call 3pm or 4pm tomorrow
  Away 3 - 14 Aug | Away May 2 - May 9 | Away Monday thru Friday | Tomorrow see Jo on Friday
  Call after 3pm on Friday | Call around 3pm tomorrow | Call any day but Friday | Call early next week
  Pay 2 days before 5 April | Call maybe tomorrow | Call at half past 3 tomorrow
  Pills twice a day at 8am | Pills every 4 hours from 8am | Pills for 7 days every morning | Row 2x weekly
  Row every day next week | Row in June every day | Row every other day except Sunday | Row most Mondays at 7pm
  Pay every 1 feb, 1 aug | Row every Monday at 7am and Friday at 6pm | Row daily with Jo at 7am
  Pay bill 9 March | Query the charge on 20/2 | Row weekly starting 1 March | Answer letter dated 3 Jan
  Log run yesterday at 6pm | Call in 2 weeks on Friday | Move tea from 3pm to 4pm tomorrow | Row M/W/F at 7am`).flat(),
)('“%s” is not half read', (text) => {
  expect(read(text)).toMatchObject({ title: text, dueDate: null, dueTime: null, repeat: null, chips: [] })
})

test.each(
  rows(`
  Friday call the vet at 2pm | call the vet | 2027-03-12 | 14:00
  Tomorrow: dentist at 9am | dentist | 2027-03-11 | 09:00
  At 3pm call Jo tomorrow | call Jo | 2027-03-11 | 15:00
  Every Monday take bins out at 7pm | take bins out | 2027-03-15 | 19:00
  Drinks tomorrow at 9 | Drinks | 2027-03-11 | 21:00
  Morning run tomorrow at 6 | Morning run | 2027-03-11 | 06:00
  Book dinner tomorrow at 9 | Book dinner | 2027-03-11 | 09:00
  Pay bill 9 March 2027 | Pay bill | 2027-03-09
  Write monthly report by Friday | Write monthly report | 2027-03-12
  Print Friday's agenda tomorrow | Print Friday's agenda | 2027-03-11
  Buy Christmas cards at 3pm | Buy Christmas cards | 2027-03-10 | 15:00
  Get the lease signed on Friday | Get the lease signed | 2027-03-12
  Fix this tomorrow | Fix this | 2027-03-11`),
)('“%s” is read in full', (text, title, dueDate, dueTime) => {
  expect(read(text)).toMatchObject({ title, dueDate, dueTime: dueTime ?? null })
})

test('last December is the recent past in January', () => {
  const now = { date: '2027-01-04', time: '10:00' }
  expect(read('Query the charge on 28 Dec', { now }).dueDate).toBeNull()
  expect(read('Renew next year', { now }).dueDate).toBe('2028-01-01')
})

test.each(['q&a', 'c++', 'c#', 'v1.2', '.net', '🎉', '🇫🇷', 'हिन्दी'])('a user can type the tag #%s', (tag) => {
  expect(read(`Read up #${tag}`)).toMatchObject({ title: 'Read up', tags: [tag] })
})

test.each(
  rows(`
  Ask the #ops team | Ask the #ops team
  Ask about #ops tomorrow | Ask about #ops
  #ops is noisy | #ops is noisy
  Who runs #ops? | Who runs #ops?
  Check in #ops | Check in
  Restart it #ops tomorrow | Restart it
  #ops restart it | restart it`),
)('“%s” is tagged, with the title “%s”', (text, title) => {
  expect(read(text)).toMatchObject({ title, tags: ['ops'] })
})

test.each(
  rows(`
    Feed the lamb tonight at 1am         | 2027-03-11 01:00
    Feed the lamb tonight at 12:30       | 2027-03-11 00:30
    Feed the lamb tonight at 2           | 2027-03-11 02:00
    Feed the lamb tonight at 11          | 2027-03-10 23:00
    Feed the lamb Friday night at 2:30am | 2027-03-13 02:30
  `),
)('the small hours of a night are on the next day: %s', (line, due) => {
  const { title, dueDate, dueTime } = read(line)
  expect([title, `${dueDate} ${dueTime}`]).toEqual(['Feed the lamb', due])
})

test.each(
  rows(`
    Starting April swim every day
    After Easter swim every Monday
    Swim from June onwards every Saturday
    Optician on the fifteenth at 3pm
    Optician the twenty-first at 3pm
    Optician this wknd at 3pm
    Optician w/c 15 March
    Check the till on business days at 9am
    Swim Mo-Fr at 7am
    Stargaze every Friday night at 1am
  `),
)('a line with a start or a day that is not understood stays whole: %s', (line) => {
  expect(read(line)).toMatchObject({ title: line, dueDate: null, repeat: null })
})
