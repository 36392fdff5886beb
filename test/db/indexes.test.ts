import { expect, onTestFinished, test, vi } from 'vitest'
import { Sqlite } from '@/db/sqlite/driver'
import { startApp } from '../support/app'
import { freshSqliteUrl } from '../support/database'

/** How SQLite would run each query that a piece of work makes. */
async function watchedApp() {
  const { url, drop } = await freshSqliteUrl()
  onTestFinished(drop)
  // Work that runs by the clock, such as housekeeping, would be taken for a request's.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] })
  onTestFinished(() => void vi.useRealTimers())
  const app = await startApp({ DATABASE_URL: url })
  const file = new Sqlite(url, { readonly: true })
  onTestFinished(() => void file.close())
  const statements = Object.getPrototypeOf(file.prepare('select 1'))

  async function plansOf(work: () => Promise<{ status: number }>) {
    const spies = ['run', 'get', 'all'].map((method) => vi.spyOn(statements, method))
    const { status } = await work()
    const queries = spies.flatMap(({ mock }) =>
      mock.calls.map((values, index) => ({ sql: mock.contexts[index].source, values })),
    )
    vi.restoreAllMocks()
    expect(status).toBeLessThan(400)
    return queries
      .filter(({ sql }) => /^(select|insert|update|delete)/.test(sql))
      .flatMap(({ sql, values }) => file.prepare(`explain query plan ${sql}`).all(...values))
      .map(({ detail }) => detail)
  }
  return { me: await app.setUp(), plansOf }
}

test('no hot request reads a whole table, and each view has an index of its own', async () => {
  const { me, plansOf } = await watchedApp()
  const { id } = await me.add({ text: 'Rent today #money', order: 1 })
  await me.add({ title: 'Find the form', parentId: id })
  const hot = {
    'todos_shown (list_id=?)': () => me.get('/'),
    'todos_shown (list_id=? AND done=?)': () => me.get('/?filter=active'),
    'todos_shown (list_id=? AND (done,position,id)>(?,?,?))': () => me.get(`/?after=0_1_${id}`),
    'todos_by_due (list_id=? AND done=? AND due_key<?)': () => me.get('/today'),
    'todos_by_due (list_id=? AND done=? AND due_key>? AND due_key<?)': () => me.get('/upcoming'),
    'todos_started (list_id=? AND done=? AND (due_key,position,id)>(?,?,?))': () => me.get('/today?select=1'),
    'todos_by_start (list_id=? AND done=? AND (start_date,position,id)>(?,?,?) AND start_date<?)': () =>
      me.get('/upcoming?select=1'),
    'todos_repeating (list_id=? AND done=? AND due_key<?)': () => me.get('/upcoming?view=month'),
    'todos_reopenable (list_id=? AND <expr>>? AND <expr><?)': () => me.get('/todos/preview?title=Milk'),
    'sqlite_autoindex_facets_1 (list_id=? AND kind=? AND value>? AND value<?)': () =>
      me.get('/todos/preview?title=%23m'),
    'sqlite_autoindex_facets_1 (list_id=? AND kind=? AND value<?)': () => me.get('/lists'),
    'todos_by_due (list_id=? AND done=? AND (due_key,position,id)>(?,?,?))': () =>
      me.get(`/search?state=active&after=0_202701012400_1_${id}`),
    'todos_by_due (list_id=? AND done>?)': () => me.get('/search?q=rent'),
    'todos_by_assignee (assignee_id=? AND done=?)': () => me.get('/assigned'),
    'todos_trashed (list_id=? AND deleted_at<?)': () => me.get('/trash'),
    'todos_trashed (list_id=? AND deleted_at=? AND id>?)': () => me.get(`/trash?after=-1_${id}`),
    'todos_by_parent (parent_id=?)': () => me.htmx().post(`/todos/${id}/complete`),
    'todos_by_list (list_id=?)': () => me.htmx().post('/todos', { title: 'Milk tomorrow' }),
    'credentials_by_hash (hash=?)': () => me.api('GET', '/todos'),
  }
  for (const [index, request] of Object.entries(hot)) {
    const plans = await plansOf(request)
    expect(
      plans.filter((step) => step.startsWith('SCAN')),
      index,
    ).toEqual([])
    expect(plans.join('\n')).toContain(`INDEX ${index}`)
  }
})

test('a page by priority or of Assigned to me starts where its index does, however far on it is', async () => {
  const { me, plansOf } = await watchedApp()
  const { id, listId } = await me.add({ title: 'Rent', priority: 'high' })
  await me.api('PATCH', `/lists/${listId}`, { sort: 'priority' })
  const pages = {
    '/': 'todos_by_priority (list_id=?)',
    '/?filter=active': 'todos_by_priority (list_id=? AND done=?)',
    [`/?after=0_0_1_${id}`]: 'todos_by_priority (list_id=? AND (done,priority_key,position,id)>(?,?,?,?))',
    [`/?filter=active&after=0_0_1_${id}`]:
      'todos_by_priority (list_id=? AND done=? AND (priority_key,position,id)>(?,?,?))',
    [`/?filter=completed&after=1_0_1_${id}`]:
      'todos_by_priority (list_id=? AND done=? AND (priority_key,position,id)>(?,?,?))',
    '/assigned': 'todos_by_assignee (assignee_id=? AND done=?)',
    [`/assigned?after=0_202701012400_1_${id}`]:
      'todos_by_assignee (assignee_id=? AND done=? AND (due_key,position,id)>(?,?,?))',
  }
  for (const [path, index] of Object.entries(pages)) {
    const plans = (await plansOf(() => me.get(path))).join('\n')
    expect(plans, path).toContain(`INDEX ${index}`)
    expect(plans.slice(plans.indexOf(index), plans.indexOf('facets')), path).not.toContain('TEMP B-TREE')
  }
})

test('a page of a list with sections starts where each section’s index does', async () => {
  const { me, plansOf } = await watchedApp()
  const { id } = await me.created('/lists/inbox/sections', { name: 'Bills' })
  const sorts = [
    ['manual', '', 'todos_in_section (list_id=? AND section_id=? AND done=? AND (position,id)>'],
    ['due', '202701012400_', 'todos_in_section_by_due (list_id=? AND section_id=? AND done=? AND (due_key,'],
    [
      'priority',
      '1_',
      'todos_in_section_by_priority (list_id=? AND section_id=? AND done=? AND (priority_key,',
    ],
  ]
  for (const [sort, key, index] of sorts) {
    await me.api('PATCH', '/lists/inbox', { sort })
    for (const rank of [0, 1]) {
      const plans = await plansOf(() => me.get(`/?after=0_${rank}_${key}1_${id}`))
      expect(plans.join('\n')).toContain(`INDEX ${index}`)
      expect(plans.filter((step) => step.startsWith('SCAN'))).toEqual([])
    }
  }
})

test('a list page comes out of its index in order, with no sorting', async () => {
  const { me, plansOf } = await watchedApp()
  const plans = await plansOf(() => me.get('/'))
  const after = plans.slice(plans.findIndex((step) => step.includes('todos_shown')))
  expect(
    after
      .slice(
        0,
        after.findIndex((step) => step.includes('facets')),
      )
      .join('\n'),
  ).not.toContain('TEMP B-TREE')
})

test('the Logbook, the scoreboard and a todo’s activity read only their part of the log', async () => {
  const { me, plansOf } = await watchedApp()
  const { id, completedAt } = await me.add({ title: 'Rent', completed: true })
  for (const path of ['/logbook', `/logbook?after=${completedAt}_ffffffff${id.slice(8)}`]) {
    const plans = await plansOf(() => me.get(path))
    const merged = plans.findIndex((step) => step.includes('USING INDEX completions_by_list'))
    expect(plans[merged]).toContain('(list_id=? AND (completed_at,todo_id)<(?,?))')
    expect(plans[merged + 1]).not.toContain('TEMP B-TREE')
    expect(plans.filter((step) => step.startsWith('SCAN'))).toEqual([])
  }

  const scoreboard = await plansOf(() => me.api('GET', '/lists/inbox/scoreboard'))
  expect(scoreboard.join()).toContain('COVERING INDEX completions_by_list (list_id=? AND completed_at>?)')
  const activity = await plansOf(() => me.api('GET', `/todos/${id}/activity`))
  expect(activity.filter((step) => step.startsWith('SCAN'))).toEqual([])
  for (const index of ['changes_by_todo', 'completions_by_successor', 'todos_by_successor'])
    expect(activity.join()).toContain(index)
})
