import { share, startApp } from './app'
import { attach, GIF } from './files'

/** An app with some of everything in it, and the path of each kind of page. */
export async function furnishedApp(parts = {}) {
  const app = await startApp({ SIGNUP: 'open' }, parts)
  const me = await app.setUp('ana')
  const ben = await app.addUser('ben')
  const { id: listId } = await me.addList('Home')
  await me.addList(`A list with a long name, ${'very '.repeat(12)}long`)
  await share(me, listId, ben)
  const { url: invite } = await me.created(`/lists/${listId}/invites`, { role: 'viewer' })

  const notes =
    'Bring the blue folder.\nSee https://example.com/a/rather/long/address/that/has/no/spaces/in/it/at/all'
  const { id } = await me.add({ text: 'Plan the dinner every friday 7pm p2 #food @ana', listId, notes })
  await attach(me, id, `A recipe with a ${'very '.repeat(12)}long name.pdf`)
  await attach(me, id, 'table.gif', GIF)
  await me.add({ title: 'Choose a menu', parentId: id })
  await ben.created(`/todos/${id}/comments`, { text: '@ana shall I bring **pudding**?' })
  await me.created(`/todos/${id}/comments`, { text: 'Yes, please.' })
  for (const text of [
    'Renew insurance 2026-12-10 p1 #money',
    'Bins out today p3',
    'שלום עולם, לקנות חלב',
    'w'.repeat(1000),
  ]) {
    await me.add({ text, listId })
  }
  await me.add({ title: 'Water the plants', listId, completed: true })
  await me.api('DELETE', `/todos/${(await me.add('An old idea')).id}`)

  const search = await me.created('/searches', { name: 'Urgent', query: 'priority=high&state=active' })
  const { id: boardId } = await me.created('/lists', { name: 'Move', layout: 'board' })
  const { id: sectionId } = await me.created(`/lists/${boardId}/sections`, { name: 'Packed' })
  await me.add({ title: 'Books', listId: boardId, sectionId })
  const section = await me.created(`/lists/${listId}/sections`, { name: 'Repairs' })
  await me.add({ title: 'Oil the gate', listId, sectionId: section.id })

  const list = `/lists/${listId}`
  const pages = [
    ...[
      '/',
      list,
      `${list}?select=1`,
      `${list}?unfolded=${id}`,
      '/today',
      '/upcoming',
      '/upcoming?view=week',
      '/upcoming?view=month',
      '/assigned',
      '/tags/money',
      '/search?q=blue',
      `/search?due=overdue&editing=${search.id}`,
      `/searches/${search.id}`,
      '/trash',
    ],
    ...[
      `/todos/${id}`,
      `/todos/${id}?from=%2Ftoday`,
      `/todos/${id}/rename`,
      `/todos/${id}/options`,
      `/todos/${id}/comments`,
    ],
    ...[
      '/lists',
      '/lists?reorder=1',
      '/lists/new',
      `${list}/share`,
      `${list}/sections`,
      `/lists/${boardId}`,
      `${list}?section=${section.id}`,
      `${list}/scoreboard`,
      '/shortcuts',
      '/admin/users',
    ],
    ...['', '/notifications', '/password', '/devices', '/tokens', '/delete-account'].map(
      (page) => `/settings${page}`,
    ),
  ]
  return { app, me, list, pages, visitorPages: ['/login', '/signup', new URL(invite).pathname, '/nowhere'] }
}
