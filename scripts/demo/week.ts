import type { Made, Member } from './member'

export const DAYS_OF_HISTORY = 7

export interface Household {
  alex: Member
  sam: Member
  robin: Member
  /** Makes a list of Alex's, shared with these guests, and returns its id. */
  list(name: string, guests: Member[]): Promise<string>
}

/** Offsets are days from today. */
interface Calendar {
  day(offset: number): string
  travelTo(offset: number, time: string): void
}

const QUOTE = `Quote for the kitchen

Oak worktop, 3.2 m    640
Cut-out for the sink   85
Fitting, one day      260
Total                 985
`

/** Each part starts a week ago and goes forward, so that the Logbook and the scoreboard have a past. */
export async function liveTheWeek(household: Household, calendar: Calendar): Promise<void> {
  for (const part of [shopping, chores, kitchen, work, inbox]) {
    calendar.travelTo(-DAYS_OF_HISTORY, '09:00')
    await part(household, calendar)
  }
}

async function shopping({ alex, sam, robin, list }: Household, { travelTo }: Calendar): Promise<void> {
  const listId = await list('Shopping', [sam, robin])
  const bought = [await alex.add('Rice', { listId }), await sam.add('Olive oil', { listId })]
  travelTo(-2, '17:40')
  for (const todo of bought) await sam.complete(todo)

  travelTo(-1, '19:10')
  for (const title of ['Oat milk', 'Lemons', 'Bread']) await alex.add(title, { listId })
  for (const title of ['Coffee beans', 'Washing-up liquid']) await sam.add(title, { listId })
  await robin.add('Crunchy peanut butter', { listId })
}

async function chores({ alex, sam, robin, list }: Household, { day, travelTo }: Calendar): Promise<void> {
  const listId = await list('Chores', [sam, robin])
  const inTurns = (title: string, repeat: string, first: Member, due: number): Promise<Made> =>
    alex.add(title, { listId, repeat, rotate: true, assigneeId: first.id, dueDate: day(due) })
  await inTurns('Wash up', 'FREQ=DAILY', alex, -6)
  await inTurns('Take the bins out', 'FREQ=WEEKLY', alex, -6)
  await inTurns('Clean the bathroom', 'FREQ=WEEKLY', sam, -4)
  await inTurns('Vacuum', 'FREQ=WEEKLY', sam, -2)
  await alex.add('Water the plants', {
    listId,
    repeat: 'FREQ=DAILY;INTERVAL=4',
    repeatFrom: 'completion',
    dueDate: day(-4),
  })

  for (let offset = -6; offset < 0; offset++) {
    travelTo(offset, '20:15')
    const query = `listId=${listId}&filter=active&dueBefore=${day(offset + 1)}`
    for (const chore of await alex.send<Made[]>('GET', `/todos?${query}`)) {
      const whoseTurn = [sam, robin].find(({ id }) => id === chore.assigneeId) ?? alex
      await whoseTurn.complete(chore)
    }
  }
}

async function kitchen({ alex, sam, list }: Household, { day, travelTo }: Calendar): Promise<void> {
  const listId = await list('New kitchen', [sam])
  const section = async (name: string): Promise<object> => {
    const { id } = await alex.post(`/lists/${listId}/sections`, { name })
    return { listId, sectionId: id }
  }
  const [decide, order, fit] = [await section('Decide'), await section('Order'), await section('Fit')]

  const measure = await alex.add('Measure the room', decide)
  const worktop = await alex.add('Choose a worktop', {
    ...decide,
    dueDate: day(0),
    priority: 'high',
    notes: 'Oak or laminate. It has to be **62 cm** deep to cover the pipes.',
  })
  const samples = await alex.add('Borrow samples', { parentId: worktop.id })
  const quote = await alex.add('Get a quote', { parentId: worktop.id })
  await alex.add('Ring the joiner back', { parentId: worktop.id })
  await sam.add('Pick a colour for the walls', decide)
  await sam.add('Sink and tap', { ...order, dueDate: day(3), assigneeId: sam.id })
  await sam.add('Tiles', order)
  await alex.add('Book the plumber', { ...fit, dueDate: day(5), tags: ['calls'] })
  await alex.add('Empty the cupboards', fit)

  travelTo(-5, '11:30')
  await alex.complete(measure)
  travelTo(-3, '16:00')
  await sam.complete(samples)
  travelTo(-1, '12:20')
  await sam.complete(quote)
  await sam.send('POST', `/todos/${worktop.id}/attachments?filename=quote.txt`, QUOTE)
  await sam.comment(worktop, 'The quote is in. Oak is less than I feared.')
  travelTo(-1, '13:05')
  await alex.comment(worktop, 'Oak it is, if they can fit it this month.')
}

async function work({ alex, list }: Household, { day, travelTo }: Calendar): Promise<void> {
  const listId = await list('Work', [])
  const slides = await alex.add('Finish the slides', { listId, dueDate: day(-2) })
  await alex.add('Send the invoice', { listId, dueDate: day(0), tags: ['money'] })
  await alex.add('Book the train to Leeds', { listId, dueDate: day(2) })
  await alex.add('Write up the workshop', { listId })
  travelTo(-2, '15:45')
  await alex.complete(slides)
}

async function inbox({ alex }: Household, { day }: Calendar): Promise<void> {
  await alex.add('Return the library books', { dueDate: day(0) })
  await alex.add('Ring Mum', { dueDate: day(0), dueTime: '18:30', tags: ['calls'] })
  await alex.add('Dentist', { dueDate: day(1), dueTime: '09:15' })
  await alex.add('Pay the rent', { dueDate: day(4), repeat: 'FREQ=MONTHLY', tags: ['money'] })
  await alex.add('Find a present for Robin', { dueDate: day(6) })
  await alex.add('Fix the bike light')
}
