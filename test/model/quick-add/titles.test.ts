import { expect, test } from 'vitest'
import { read, rows } from './context'

test.each(
  rows(`
  Order sun hats | Get some sun | Find where grandad sat | See who got wed | Study for the SAT | Prep SAT 2
  Come what may | Join the march | Call April | Taxes in march | Budget May 2027 | Sunday roast
  Shop on Black Friday | Taco Tuesday | Watch Friday the 13th | Read USA Today | Watch High Noon
  Plan for today | Plan next week | Slides from Monday | Book a table for Friday at 7pm | Notes on last friday
  Read tomorrow's paper | Print Friday’s agenda | Move it to next week | Choose monday or tuesday
  Gym monday wednesday friday | Open 9am to 5pm | Open 9am - 5pm | Diet starting monday | Hold until friday
  Buy 12 | Flat 3 | Win 3-1 | Add 1/2 | Open 24/7 | Cut the recipe by 1/2 | Multiply by 5 | Come 2nd
  Install 3.4.1 | Ship 1.2.2027 | Upgrade to 10.12.2027 | Work out 1+1 | Set the heating at 20 | Look at 5
  John 3:16 | Learn Matthew 11:30 | Psalm 23:10 | Dilute 1:10 | Run 5k in 22:30 | Final score 21:15
  Take pills twice daily | Cancel the weekly | Switch billing to monthly | Renew Publishers Weekly
  Wish Kim a happy Friday | Celebrate the end of the year
  Quiz night | Say good morning | Dread Mondays | Have a nice weekend | Name the day | Rest for 3 days
  Read Around the World in 80 Days | Watch The Day After Tomorrow | Is it tomorrow?
  Party 31 feb | Party 31 feb 3pm | Party 2027-13-01 | Party on 31/31 at 3pm | Party at 25:00 | Party 13pm
  Open https://example.org/?d=2027-04-01#top | Write to kim@example.org | Try F# | Close #42 | Paint it #ff8800
  Fix P1 outage | Triage the p2 bugs | Print p4 | Learn C++ | Ring +4420 | Ask @nobody | Join +Nowhere
  Hum "See you tomorrow" | Hum “Manic #monday p1 +Home” | Hum "See you tomorrow | Lies „bis friday“
  today | next friday | tomorrow 3pm | every day | #home | p1 #home +Home | 明天去买牛奶`).flat(),
)('“%s” stays as it was typed', (text) => {
  expect(read(text)).toMatchObject({ title: text, dueDate: null, repeat: null, tags: [], chips: [] })
})

test.each(
  rows(`
  Lie in the sun at 3pm | Lie in the sun | 2027-03-10
  Get sun every day | Get sun | 2027-03-10
  Quiz night tomorrow | Quiz night | 2027-03-11
  Turn the heating on tomorrow | Turn the heating on | 2027-03-11
  Drop by tomorrow | Drop by | 2027-03-11
  Rent is due friday | Rent is due | 2027-03-12
  Learn John 3:16 tomorrow | Learn John 3:16 | 2027-03-11
  Call John 15:00 | Call John | 2027-03-10
  Read chapter 3/4 at 5pm | Read chapter 3/4 | 2027-03-10
  Read chapter 3 march 20 | Read chapter 3 | 2027-03-20
  Take vitamin A daily | Take vitamin A | 2027-03-10
  Ask what it is for. Friday | Ask what it is for. | 2027-03-12
  Buy 2 tomorrow | Buy 2 | 2027-03-11
  Book a table for Friday tomorrow | Book a table for Friday | 2027-03-11
  Attend team weekly tomorrow | Attend team weekly | 2027-03-11
  Find someone to talk to on friday | Find someone to talk to | 2027-03-12
  Look at flats at 5 | Look at flats | 2027-03-10
  Set the table at 6 | Set the table | 2027-03-10
  Call May at 3pm | Call May | 2027-03-10
  Return "Friday" tomorrow | Return "Friday" | 2027-03-11
  Buy a 27" screen tomorrow | Buy a 27" screen | 2027-03-11
  Vet, tomorrow | Vet | 2027-03-11
  Vet - tomorrow | Vet | 2027-03-11`),
)('“%s” keeps the title “%s”', (text, title, dueDate) => {
  expect(read(text)).toMatchObject({ title, dueDate })
})
