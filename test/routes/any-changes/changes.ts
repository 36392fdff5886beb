import fc from 'fast-check'
import { edited, listAt, vtodo } from '../../caldav/resources/phone'
import type { startApp } from '../../support/app'
import type { Answer, Client } from '../../support/client'
import { filesOf, upload } from '../../support/files'
import { actionOf } from '../../support/html'

/** What the changes so far have left for later ones to pick from. */
export interface World {
  app: Awaited<ReturnType<typeof startApp>>
  users: { client: Client; id: string; phone: Client }[]
  listIds: string[]
  todoIds: string[]
  undos: { user: Client; path: string }[]
  now: number
}

const HOUR = 3_600_000
const CONTENT = [
  { dueDate: '2026-12-15' },
  { dueDate: '2026-12-17', dueTime: '09:00', priority: 'high' },
  { dueDate: '2026-12-16', repeat: 'FREQ=DAILY', tags: ['a'], rotate: true },
  { dueDate: null, tags: [] },
  { tags: ['a', 'b'], notes: 'Café' },
  { startDate: '2026-12-15' },
  { startDate: '2026-12-17', dueDate: '2026-12-19' },
  { startDate: null },
  { reminders: [{ minutesBefore: 30 }, { at: '2026-12-18T08:00' }] },
  { reminders: null },
  { completed: true },
  { completed: false, order: 2 },
]
const UPLOADS = [
  { STATUS: ':COMPLETED' },
  { STATUS: ':NEEDS-ACTION' },
  { DUE: ';VALUE=DATE:20261218', RRULE: ':FREQ=DAILY', CATEGORIES: ':A' },
  { 'RELATED-TO': ':phone-1', 'X-SEEN': ':yes' },
  { 'RELATED-TO': null, DUE: null },
]
const SETTINGS = [
  { timeZone: 'Pacific/Auckland' },
  { timeZone: 'America/Los_Angeles' },
  { dateOrder: 'mdy', timeFormat: '12h' },
  { theme: 'dark' },
]

function changesOf(world: World, user: Client, picks: number[]) {
  const pick = <Item>(items: Item[]): Item => items[(picks.pop() ?? 0) % items.length]
  const todo = () => pick(world.todoIds)
  const list = () => pick([...world.listIds, 'inbox'])
  const page = user.htmx()
  const bulk = (fields: object) => user.api('POST', '/todos/bulk', { ids: [todo(), todo()], ...fields })
  const edit = (fields: object) => user.api('PATCH', `/todos/${todo()}`, fields)
  return {
    add: () => user.api('POST', '/todos', { title: 'Rake', listId: list(), ...pick(CONTENT) }),
    addSubtask: () => user.api('POST', '/todos', { title: 'Sweep', parentId: todo(), ...pick(CONTENT) }),
    edit: () => edit(pick(CONTENT)),
    putOff: () => page.post(`/todos/${todo()}/reschedule`, { when: pick(['today', 'next-week']) }),
    assign: () => edit({ assigneeId: pick(world.users).id }),
    nest: () => page.post(`/todos/${todo()}`, { parentId: pick(['', ...world.todoIds]) }),
    moveToList: () => page.post(`/todos/${todo()}`, { listId: list() }),
    reorder: () => page.post(`/todos/${todo()}/move`, { direction: pick(['up', 'down']) }),
    tick: () => page.post(`/todos/${todo()}/${pick(['complete', 'reopen'])}`),
    bin: () => page.post(`/todos/${todo()}/${pick(['delete', 'restore'])}`),
    bulk: () => bulk({ action: pick(['complete', 'reopen', 'delete', 'restore']) }),
    bulkMove: () => bulk({ action: 'move', listId: list() }),
    wholeList: () => page.post(`/lists/${list()}/${pick(['complete-all', 'reopen-all', 'clear-completed'])}`),
    search: async () => {
      const query = pick([`listId=${pick(world.listIds)}`, 'tag=a&due=any', 'assigneeId=none&due=this-week'])
      const [saved] = (await user.api('GET', '/searches')).json
      if (!saved) return user.api('POST', '/searches', { name: 'Watched', query })
      return pick([
        () => user.api('PATCH', `/searches/${saved.id}`, { query }),
        () => page.post(`/searches/${saved.id}/delete`),
      ])()
    },
    attach: () => upload(user, todo(), 'plan.txt'),
    detach: async () => {
      const file = (await filesOf(user, todo()))[0]
      return file && page.post(`/attachments/${file.id}/delete`)
    },
    comment: () => page.post(`/todos/${todo()}/comments`, { text: 'Which **one**?' }),
    recomment: async () => {
      const [comment] = [(await user.api('GET', `/todos/${todo()}/comments`)).json].flat()
      return (
        comment?.id && page.post(`/comments/${comment.id}${pick(['', '/delete'])}`, { text: `${world.now}` })
      )
    },
    duplicate: () => page.post(`/todos/${todo()}/duplicate`),
    section: async () => {
      const listId = pick(world.listIds)
      const { json } = await world.users[0].client.api('GET', `/lists/${listId}/sections`)
      if (!(json.length > 0)) return user.api('POST', `/lists/${listId}/sections`, { name: 'First' })
      const { id } = pick<{ id: string }>(json)
      const moveInto = () => page.post(`/todos/${todo()}`, { listId, sectionId: id })
      return pick([
        moveInto,
        moveInto,
        () => user.api('POST', '/todos', { title: 'Oil', listId, sectionId: id, ...pick(CONTENT) }),
        () => user.api('POST', `/lists/${listId}/sections`, { name: 'Next', order: pick([0, 9]) }),
        () => page.post(`/sections/${id}/fold`, { folded: pick(['true', 'false']) }),
        () => page.post(`/todos/${todo()}/move`, { section: pick(['previous', 'next']) }),
        () => bulk({ action: 'section', sectionId: pick([id, null]) }),
        () => user.api('DELETE', `/sections/${id}`),
      ])()
    },
    calendarApp: async () => {
      const { phone } = world.users.find(({ client }) => client === user)
      const { id, listId } = (await user.api('GET', `/todos/${todo()}`)).json
      const [from, to] = [listAt(phone, listId), listAt(phone, pick(world.listIds))]
      const changes = pick(UPLOADS)
      const [name, uid] = [`${id}.ics`, `phone-${world.todoIds.length % 3}`]
      return pick([
        () => from.edit(name, changes),
        () => from.edit(name, { ...changes, 'RELATED-TO': `:${world.todoIds[0]}` }),
        () => to.put(`${uid}.ics`, edited(vtodo(uid, 'SUMMARY:Phoned'), changes)),
        async () => to.put(name, edited(await from.text(name), changes)),
        () => from.send('MOVE', name, { Destination: to.path(name) }),
        () => from.send('DELETE', name),
      ])()
    },
    undo: () => {
      const [undo] = world.undos.splice(-pick([1, 2, 3]), 1)
      return undo?.user.post(undo.path)
    },
    rare: () =>
      pick([
        () => page.post('/trash/empty'),
        () => page.post('/today/catch-up'),
        () => page.post(`/lists/${list()}/duplicate`),
        () => user.api('PATCH', `/tags/${pick(['a', 'b'])}`, { name: pick(['a', 'b', 'c']) }),
        () => user.api('DELETE', `/tags/${pick(['a', 'b'])}`),
        () => page.post(`/lists/${list()}/${pick(['delete', 'restore', 'restore'])}`),
        () =>
          user.api(
            'PATCH',
            `/lists/${list()}`,
            pick([{ sort: 'due' }, { sort: 'priority' }, { name: 'New' }]),
          ),
        () => user.api('PATCH', '/me', pick(SETTINGS)),
        () => {
          world.now += 13 * HOUR
        },
      ])(),
  }
}

const KINDS: (keyof ReturnType<typeof changesOf>)[] = [
  ...['add', 'addSubtask', 'addSubtask', 'edit', 'assign', 'nest', 'moveToList', 'reorder', 'tick', 'tick'],
  ...['bin', 'bulk', 'bulkMove', 'wholeList', 'undo', 'undo', 'rare', 'rare', 'putOff', 'search'],
  ...['attach', 'detach'],
  ...['comment', 'recomment', 'duplicate'],
  ...['section', 'section', 'section'],
]

/** Who does what, and the numbers that pick what it is done to. */
export const anyChange = fc.noBias(
  fc.record({
    who: fc.nat(2),
    kind: fc.constantFrom(...KINDS),
    picks: fc.array(fc.nat(999), { minLength: 4, maxLength: 4 }),
  }),
)

/** The same, with about half of them made by calendar apps. */
export const anyChangeWithApps = fc.noBias(
  fc
    .tuple(anyChange, fc.boolean())
    .map(([change, isApp]) => (isApp ? { ...change, kind: 'calendarApp' } : change)),
)

export async function make(world: World, { who, kind, picks }): Promise<Answer | undefined> {
  const user = world.users[who].client
  const answer = await changesOf(world, user, [...picks])[kind]()
  const path = answer?.json?.undoId ? `/undo/${answer.json.undoId}` : answer && actionOf(answer, 'Undo')
  if (path) world.undos.push({ user, path })
  world.now += 1000
  world.app.setClock(new Date(world.now).toISOString())
  return answer
}
