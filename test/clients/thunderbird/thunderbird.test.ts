import { expect, test } from 'vitest'
import { startAccount } from '../client'
import { inThunderbird } from './marionette'
import { story } from './story.js'

/** Set by `scripts/thunderbird.sh`, which is the only way to run this. */
const program = process.env.THUNDERBIRD ?? ''

test.runIf(program)(
  'a user of Thunderbird ticks a repeat twice, moves a todo and adds one',
  { timeout: 180_000 },
  async () => {
    const { me, url, username, token } = await startAccount()
    const { id: listId } = await me.addList('House')
    await me.add({ listId, title: 'Bins', dueDate: '2027-02-01', dueTime: '07:00', repeat: 'FREQ=WEEKLY' })
    const ladder = await me.add({ listId, title: 'Ladder' })

    const seen = await inThunderbird(program, `return (${story})(...arguments)`, [url, username, token])
    expect(seen).toEqual(['Bins', 'Bins', 'Bins', 'Gutters'])
    const todos = await me.todos()
    const named = (title: string) => todos.filter((todo) => todo.title === title)
    const bins = named('Bins').map(
      (todo) => `${todo.dueDate} ${todo.dueTime} ${todo.completedAt ? 'done' : 'open'}`,
    )
    expect(bins.sort()).toEqual(['2027-02-01 07:00 done', '2027-02-08 07:00 done', '2027-02-15 07:00 open'])
    expect(named('Ladder')).toMatchObject([
      { id: ladder.id, listId: (await me.api('GET', '/lists/inbox')).json.id },
    ])
    expect(named('Gutters')).toMatchObject([{ listId, priority: 'high' }])
  },
)
