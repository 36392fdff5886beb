import { createLog } from '@/log'
import { keepHouse } from '@/operations/housekeeping'
import { share, startApp } from '../support/app'
import type { Answer, Client } from '../support/client'
import { textOf } from '../support/html'

/** Ann shares Home with Ben, and Work with Cleo. */
export async function startHousehold() {
  const app = await startApp()
  const ann = await app.setUp('ann')
  const [ben, cleo] = [await app.addUser('ben'), await app.addUser('cleo')]
  const [home, work] = [await ann.addList('Home'), await ann.addList('Work')]
  await share(ann, home.id, ben)
  await share(ann, work.id, cleo)
  return { app, ann, ben, cleo, home, work }
}

/** Moves the clock on, and lets the trash and the log expire. */
export async function tidyAt(app, instant: string) {
  app.setClock(instant)
  const log = createLog('error', { write: (line) => app.logs.push(line) })
  await keepHouse({ config: { dailyBackup: false }, db: app.db, log, clock: () => new Date(instant) })
}

export const edit = (user: Client, { id }, fields: object) => user.api('PATCH', `/todos/${id}`, fields)

const itemsIn = (html = '') => (html.match(/<li[ >].*?<\/li>/gs) ?? []).map((text) => textOf({ text }))

export const logbookLines = ({ text }: Answer) =>
  itemsIn(/<(ul id="rows"|hx-partial).*?<\/(ul|hx-partial)>/s.exec(text)?.[0])

/** From the foot of the page up, and so newest first. */
export const activityLines = ({ text }: Answer) =>
  itemsIn(/<ul id="activity".*?<\/ul>/s.exec(text)?.[0]).reverse()

/** What a todo's page says was done, without when. */
export const deedsOf = async (user: Client, { id }) =>
  activityLines(await user.get(`/todos/${id}`)).map((line) => line.split(' · ')[0])

/** Completes a repeat, and returns its next occurrence. */
export async function completeRepeat(user: Client, { id }) {
  const { json } = await user.api('POST', `/todos/${id}/complete`)
  return (await user.todos(`filter=active&listId=${json.listId}`)).at(-1)
}
