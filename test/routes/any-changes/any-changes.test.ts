import { factsFor } from '@views/todos/facts'
import { Row, RowMarkup } from '@views/todos/row'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { userWithKey } from '@/accounts/identify'
import { logbookPage } from '@/activity/logbook'
import { activityOf } from '@/activity/todo-activity'
import { PageCache } from '@/http/page-cache'
import { loadViewer } from '@/lists/viewer'
import { LIMITS } from '@/model/limits'
import { sectionOf } from '@/model/section'
import { compareCursors } from '@/model/todo/cursor'
import { cursorOf, sortFields } from '@/model/todo/sorting'
import type { Todo } from '@/model/todo/todo'
import { FILTERS, placed, shows, type View } from '@/model/view'
import { pageOf } from '@/todos/paging'
import { selectTodos, toTodo } from '@/todos/rows'
import { startApp } from '../../support/app'
import { htmlOf } from '../../support/snapshot'
import { anyChange, anyChangeWithApps, make, type World } from './changes'
import { household } from './household'

const USERNAMES = ['ana', 'ben', 'cat']
const CHANGES = 150

/** Renders afresh whatever it serves from memory, and notes each page that differs. */
class CheckedCache extends PageCache {
  hits = 0
  readonly stale: string[] = []

  override async get(actor, address, render) {
    let rendered = false
    const payload = await super.get(actor, address, () => {
      rendered = true
      return render()
    })
    if (rendered) return payload
    this.hits++
    if (payload.bytes.toString() !== (await render())) this.stale.push(address)
    return payload
  }
}

async function expectCountsToBeRight({ app }: World, todos: Todo[]) {
  const { orm, tables } = app.db.read
  const kept = todos.filter(({ deletedAt }) => deletedAt === null)
  const done = (some: Todo[]) => some.filter(({ completedAt }) => completedAt).length
  for (const list of await orm.select().from(tables.lists)) {
    const top = kept.filter(({ listId, parentId }) => listId === list.id && !parentId)
    expect([list.open, list.done]).toEqual([top.length - done(top), done(top)])
    expect(list.past).toBe(done(top.filter((todo) => todo.successorId)))
  }
  const comments = (await orm.select().from(tables.comments)).filter(({ deletedAt }) => !deletedAt)
  for (const todo of todos) {
    expect(todo.comments).toBe(comments.filter(({ todoId }) => todoId === todo.id).length)
    const subtasks = kept.filter(({ parentId }) => parentId === todo.id)
    expect([todo.subtasks, todo.subtasksDone]).toEqual([subtasks.length, done(subtasks)])
  }
  const attachments = (await orm.select().from(tables.attachments)).filter(({ deletedAt }) => !deletedAt)
  for (const todo of todos)
    expect(todo.attachments).toBe(attachments.filter(({ todoId }) => todoId === todo.id).length)
  const recount: Record<string, number> = {}
  for (const { listId, tags, startDate, dueDate, assigneeId } of kept.filter(
    ({ completedAt }) => !completedAt,
  )) {
    const names = [
      ...tags.map((tag) => `tag ${tag}`),
      (startDate || dueDate) && `due ${startDate ?? dueDate}`,
      startDate && `span ${startDate}/${dueDate ?? ''}`,
      assigneeId && `assignee ${assigneeId}`,
    ]
    for (const name of names.filter(Boolean))
      recount[`${listId} ${name}`] = (recount[`${listId} ${name}`] ?? 0) + 1
  }
  const facets = await orm.select().from(tables.facets)
  const stored = facets.map(({ listId, kind, value, count }) => [`${listId} ${kind} ${value}`, count])
  expect(Object.fromEntries(stored)).toEqual(recount)
}

/** A device that had `earlier` at these versions learns from the log of every todo that differs now. */
async function expectLogToBeWhole({ app }: World, earlier: Todo[], versions, todos: Todo[]) {
  const { orm, tables } = app.db.read
  const rows = await orm.select().from(tables.changes)
  const logged = rows.filter(({ listId, version }) => version > (versions[listId] ?? 0))
  const [before, after] = [earlier, todos].map((some) => new Set(some.map((todo) => JSON.stringify(todo))))
  const listIds = (await orm.select().from(tables.lists)).map(({ id }) => id)
  const differing = [
    ...earlier.filter((todo) => !after.has(JSON.stringify(todo)) && listIds.includes(todo.listId)),
    ...todos.filter((todo) => !before.has(JSON.stringify(todo))),
  ]
  for (const { id, listId } of differing)
    expect(logged).toContainEqual(expect.objectContaining({ todoId: id, listId }))

  const completions = await orm.select().from(tables.completions)
  for (const { id, completedAt, completedBy } of todos) {
    const completion = completions.find(({ todoId }) => todoId === id)
    if (completedBy) expect(completion).toMatchObject({ completedAt, userId: completedBy })
    if (!completedAt) expect(completion).toBeUndefined()
  }
}

function expectEveryTodoToBeReachable(todos: Todo[]) {
  const byId = new Map(todos.map((todo) => [todo.id, todo]))
  for (const todo of todos) {
    if (todo.deletedAt !== null) {
      const { listId, deletedAt, deletedWith } = todo
      expect(byId.get(deletedWith)).toMatchObject({ listId, deletedAt, deletedWith })
      continue
    }
    for (let depth = 1, { parentId } = todo; parentId; depth++, parentId = byId.get(parentId).parentId) {
      expect(byId.get(parentId)).toMatchObject({ listId: todo.listId, deletedAt: null })
      if (!todo.completedAt) expect(byId.get(parentId).completedAt).toBeNull()
      expect(depth).toBeLessThanOrEqual(LIMITS.depth)
    }
  }
}

async function expectViewsToAgree({ app, now }: World, username: string, todos: Todo[]) {
  const actor = await userWithKey(app.db, username, new Date(now))
  const viewer = await loadViewer(actor)
  const views: View[] = [
    ...['today', 'upcoming', 'assigned', 'trash'].map((kind) => ({ kind })),
    ...viewer.lists.flatMap(({ id }) => FILTERS.map((filter) => ({ kind: 'list', listId: id, filter }))),
    ...viewer.lists.map(({ id }) => ({ kind: 'list', listId: id, filter: 'all', later: true })),
    ...todos.filter(({ subtasks }) => subtasks > 0).map(({ id }) => ({ kind: 'todo', id })),
    { kind: 'tag', tag: 'a' },
    { kind: 'search', q: 'cafe E' },
    { kind: 'search', due: 'overdue' },
    { kind: 'search', due: 'next-7-days', priority: 'none', state: 'active' },
    ...viewer.searches.map(({ id }) => ({ kind: 'search', savedId: id })),
  ]
  for (const view of views) {
    const cursor = (todo: Todo) => cursorOf(placed(todo, view, viewer), sortFields(view, viewer))
    const paged: Todo[] = []
    let after: string | undefined
    do {
      const page = await pageOf(actor, viewer, view, { after, size: 3 })
      paged.push(...page.todos)
      after = page.next ?? undefined
    } while (after)
    const shown = todos.filter((todo) => shows(view, todo, viewer))
    expect(paged, view.kind).toEqual(shown.sort((a, b) => compareCursors(cursor(a), cursor(b))))
    for (const todo of paged) {
      if (todo.sectionId) expect([todo.parentId, sectionOf(viewer, todo)?.id]).toEqual([null, todo.sectionId])
      const row = {
        ...factsFor(viewer, todo),
        cursor: cursor(todo),
        mode: 'normal',
        editable: true,
      }
      expect(htmlOf(Row, row)).toBe(htmlOf(RowMarkup, row))
    }
  }
}

async function expectHistoryToKeepToTheirLists({ app, now }: World, username: string, todos: Todo[]) {
  const actor = await userWithKey(app.db, username, new Date(now))
  const listIds = (await loadViewer(actor)).lists.map(({ id }) => id)
  const isTheirs = ({ listId }) => listIds.includes(listId)
  const { orm, tables } = app.db.read
  const completions = (await orm.select().from(tables.completions)).filter(isTheirs)
  const paged = []
  let after: string | undefined
  do {
    const page = await logbookPage(actor, { after, size: 3 })
    paged.push(...page.entries)
    after = page.next ?? undefined
  } while (after)
  const key = ({ completedAt, todoId }) => `${completedAt} ${todoId}`
  expect(paged.map(key)).toEqual(completions.map(key).sort().reverse())

  const rows = (await orm.select().from(tables.changes)).filter(isTheirs)
  const inSight = [
    ...rows.map(({ todoId, userId, createdAt }) => `${todoId} ${userId} ${createdAt}`),
    ...completions.map(({ todoId, userId, completedAt }) => `${todoId} ${userId} ${completedAt}`),
  ]
  for (const todo of todos.filter(isTheirs).slice(-5)) {
    const { entries } = await activityOf(actor, todo, { size: 100 })
    for (const { todoId, userId, createdAt, changes } of entries) {
      expect(inSight).toContain(`${todoId} ${userId} ${createdAt}`)
      for (const listId of Object.values(changes.listId ?? {})) expect(listIds).toContain(listId)
    }
  }
}

// A failure names its seed and step. Shrinking would need a new server for each try.
test.each([
  [1, anyChange],
  [2, anyChange],
  [3, anyChangeWithApps],
])(
  'after any changes by three people, counts, views and cached pages are right (seed %i)',
  async (seed, changes) => {
    const pages = new CheckedCache()
    const world = await household(pages)
    const { orm, tables } = world.app.db.read
    const visited = ['/', '/today', '/trash', `/lists/${world.listIds[0]}`]
    let accepted = 0

    for (const [step, change] of fc.sample(changes, { seed, numRuns: CHANGES }).entries()) {
      const watcher = world.users[step % 3].client
      const path = visited[step % 4]
      try {
        await watcher.get(path)
        const earlier = (await selectTodos(orm, tables)).map(toTodo)
        const lists = await orm.select().from(tables.lists)
        const versions = Object.fromEntries(lists.map(({ id, version }) => [id, version]))
        const status = (await make(world, change))?.status ?? 200
        expect(status).toBeLessThan(500)
        if (status < 400) accepted++
        await watcher.get(path)
        expect(pages.stale).toEqual([])

        const todos = (await selectTodos(orm, tables).orderBy(tables.todos.id)).map(toTodo)
        if (todos.length > 0) world.todoIds = todos.map(({ id }) => id).slice(-12)
        await expectCountsToBeRight(world, todos)
        expectEveryTodoToBeReachable(todos)
        await expectLogToBeWhole(world, earlier, versions, todos)
        if (step % 10 === 9) await expectViewsToAgree(world, USERNAMES[step % 3], todos)
        if (step % 10 === 9) await expectHistoryToKeepToTheirLists(world, USERNAMES[step % 3], todos)
      } catch (cause) {
        throw new Error(`Step ${step}: ${JSON.stringify(change)}`, { cause })
      }
    }
    expect(accepted).toBeGreaterThan(CHANGES / 3)
    expect(pages.hits).toBeGreaterThan(0)
  },
)

test('changes that three people make at once leave the counts right', async () => {
  const world = await household(new PageCache())
  const { orm, tables } = world.app.db.read
  for (const changes of fc.sample(fc.array(anyChange, { minLength: 10, maxLength: 10 }), {
    seed: 3,
    numRuns: 10,
  })) {
    const answers = await Promise.all(changes.map((change) => make(world, change)))
    expect(answers.filter((answer) => answer?.status >= 500)).toEqual([])
    const todos = (await selectTodos(orm, tables).orderBy(tables.todos.id)).map(toTodo)
    if (todos.length > 0) world.todoIds = todos.map(({ id }) => id).slice(-6)
    await expectCountsToBeRight(world, todos)
    expectEveryTodoToBeReachable(todos)
  }
})

test('a cached page gives way to midnight and to a change of settings', async () => {
  const pages = new CheckedCache()
  const { me, setClock } = await startApp({}, { pages })
  await me.add({ title: 'Rake', dueDate: '2026-12-17' })
  const isDue = async () => (await me.get('/today')).text.includes('Rake')
  expect([await isDue(), await isDue(), pages.hits]).toEqual([false, false, 1])
  setClock('2026-12-17T00:00:00Z')
  expect(await isDue()).toBe(true)
  await me.api('PATCH', '/me', { timeZone: 'America/Lima' })
  expect([await isDue(), pages.stale]).toEqual([false, []])
})
