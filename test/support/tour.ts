import { upload } from '../transfer/requests'
import { NOW, PASSWORD, share, startApp } from './app'
import type { Answer, Client } from './client'
import { followPage } from './events'
import { actionOf, follow } from './html'
import { startWithProvider, viaLinkOn } from './identity-provider'
import { linkIn, startMailServer } from './mail-server'
import { addAll, numbered, UNKNOWN_ID } from './todos'

// A visit to every page, and one of each kind of answer to htmx, on a fixed clock.

type Shown = Record<string, Pick<Answer, 'text'>>

interface Household {
  app: Awaited<ReturnType<typeof startApp>>
  visitor: Client
  ana: Client
  ben: Client
  list: string
  /** Paths of todos. */
  dinner: string
  bins: string
}

const secretIn = ({ text }: Answer) => /id="secret-value"[^>]* value="([^"]+)"/.exec(text)?.[1] ?? ''

export async function tour(headers: Record<string, string> = {}, services = {}) {
  const smtp = await startMailServer()
  const app = await startApp({ SIGNUP: 'open', ...smtp.variables }, services)
  const alone = await beforeAnAccount(app.me.with(headers))
  const home = await furnish(app, headers)
  const pages = { ...alone, ...(await views(home)), ...(await settings(home)), ...(await entrances(home)) }
  const answers = await htmxAnswers(home)
  Object.assign(pages, await searches(home))
  Object.assign(pages, await mailLinks(home, smtp.received))
  Object.assign(pages, await singleSignOn(headers, services))
  const routes = app.logs.map((line) => JSON.parse(line)).filter(({ status }) => status === 200)
  return { pages, answers, visited: new Set(routes.map(({ method, route }) => `${method} ${route}`)) }
}

async function singleSignOn(headers: Record<string, string>, services: object): Promise<Shown> {
  const { app } = await startWithProvider({ PASSWORD_LOGIN: 'false' }, {}, services)
  const [ana, visitor] = [app.me.with(headers), app.visitor(headers)]
  const setup = await ana.get('/setup')
  await viaLinkOn(ana, '/setup', 'ana')
  return {
    'sso-setup': setup,
    'sso-login': await visitor.get('/login'),
    'sso-failed': await visitor.get('/login/oidc/callback'),
    'sso-confirm': await ana.get('/settings/delete-account'),
  }
}

async function beforeAnAccount(me: Client): Promise<Shown> {
  return {
    'empty-inbox': await me.get('/'),
    'empty-today': await me.get('/today'),
    'empty-trash': await me.get('/trash'),
    'empty-logbook': await me.get('/logbook'),
    'empty-search': await me.get('/search'),
    'settings-without-account': await me.get('/settings'),
    setup: await me.get('/setup'),
  }
}

async function furnish(app: Household['app'], headers: Record<string, string>): Promise<Household> {
  const ana = (await app.setUp('ana')).with(headers)
  const ben = (await app.addUser('ben')).with(headers)
  const { id: listId } = await ana.addList('Home')
  await share(ana, listId, ben, 'viewer')

  const notes = 'Blue folder\nhttps://example.com/menu'
  const dinner = await ana.add({ text: 'Dinner every friday 7pm p2 #food @ana', listId, notes })
  await ana.add({ title: 'Menu', parentId: dinner.id })
  await ana.created(`/todos/${dinner.id}/comments`, { text: '@ben is bringing **pudding**' })
  await ana.add({ title: 'Insurance', listId, dueDate: '2026-12-10', priority: 'high' })
  const bins = await ana.add({ text: 'Bins today', listId })
  await ana.add({ title: 'Plants', listId, completed: true })
  await ana.api('DELETE', `/todos/${(await ana.add('Piano')).id}`)
  await ana.api('DELETE', `/lists/${(await ana.addList('Attic')).id}`)
  const paths = { list: `/lists/${listId}`, dinner: `/todos/${dinner.id}`, bins: `/todos/${bins.id}` }
  return { app, ana, ben, visitor: app.visitor(headers), ...paths }
}

async function views({ app, ana, ben, list, dinner }: Household): Promise<Shown> {
  return {
    list: await ana.get(list),
    'list-view-only': await ben.get(`${list}?filter=completed`),
    'list-selecting': await ana.get(`${list}?select=1&filter=completed`),
    today: await ana.get('/today'),
    upcoming: await ana.get('/upcoming'),
    'upcoming-week': await ana.get('/upcoming?view=week'),
    assigned: await ana.get('/assigned'),
    tag: await ana.get('/tags/food'),
    'tag-rename': await ana.get('/tags/food/rename'),
    search: await ana.get('/search?q=blue'),
    trash: await ana.get('/trash'),
    'shared-text': await ana.get('/share?title=Recipe'),
    todo: await ana.get(dinner),
    'todo-view-only': await ben.get(dinner),
    'todo-refused': await ana.post(dinner, { title: '', dueTime: '25:00' }),
    'todo-activity': await ana.get(`${dinner}/activity`),
    'todo-comments': await ana.get(`${dinner}/comments`),
    logbook: await ana.get('/logbook'),
    'todo-rename': await ana.get(`${dinner}/rename`),
    'todo-options': await ana.get(`${dinner}/options`),
    lists: await ana.get('/lists'),
    'list-new': await ana.get('/lists/new'),
    'list-rename': await ana.get(`${list}/rename`),
    ...(await sectionPages(ana)),
    'list-people': await ben.get(`${list}/share`),
    'list-share': await ana.post(`${list}/share`, { role: 'editor' }),
    'list-scoreboard': await ana.get(`${list}/scoreboard`),
    job: await ana.get(await runningJob(app, ana)),
    'not-found': await ana.post(`/todos/${UNKNOWN_ID}`, { title: 'Gate' }),
  }
}

async function searches({ ana }: Household): Promise<Shown> {
  const query = 'priority=high&due=overdue'
  const { id } = await ana.created('/searches', { name: 'Urgent', query })
  return {
    'search-new': await ana.get(`/searches/new?${query}`),
    'search-saved': await ana.get(`/searches/${id}`),
    'search-rename': await ana.get(`/searches/${id}/rename`),
  }
}

async function mailLinks({ ana, visitor }: Household, received: { text: string }[]): Promise<Shown> {
  await ana.created('/channels', { kind: 'mail', address: 'ana@example.org' })
  const [confirm, stop] = ['confirm', 'stop'].map((purpose) => linkIn(received.at(-1), purpose))
  return {
    'mail-confirm': await visitor.get(confirm),
    'mail-confirmed': await follow(visitor, visitor.post(confirm)),
    'mail-stop': await visitor.get(stop),
    'mail-stopped': await visitor.post(stop),
  }
}

/** The list is deleted afterwards, which keeps it out of the other pages' sidebars. */
async function sectionPages(ana: Client): Promise<Shown> {
  const { id: listId } = await ana.addList('Garden')
  const { id } = await ana.created(`/lists/${listId}/sections`, { name: 'Beds' })
  await ana.add({ title: 'Weed', listId, sectionId: id })
  const shown = {
    'list-sections': await ana.get(`/lists/${listId}?add=${id}`),
    'list-board': await follow(ana, ana.post(`/lists/${listId}/layout`, { layout: 'board' })),
    'section-new': await ana.get(`/lists/${listId}/sections`),
    'section-rename': await ana.get(`/sections/${id}/rename`),
  }
  await ana.api('DELETE', `/lists/${listId}`)
  return shown
}

async function runningJob({ db }: Household['app'], user: Client): Promise<string> {
  const { id: userId } = (await user.api('GET', '/me')).json
  const job = { id: UNKNOWN_ID, userId, done: 1, total: 4, updatedAt: NOW }
  await db.write(({ orm, tables }) => orm.insert(tables.jobs).values(job))
  return `/jobs/${job.id}`
}

async function settings({ ana }: Household): Promise<Shown> {
  const preview = (await upload(ana, 'Title,Due\nGate,2027-01-05\nRoof,32/13\n', 'jobs.csv')).headers.location
  return {
    settings: await ana.get('/settings'),
    notifications: await ana.get('/settings/notifications'),
    password: await ana.get('/settings/password'),
    devices: await ana.get('/settings/devices'),
    tokens: await ana.get('/settings/tokens'),
    'token-made': await ana.post('/settings/tokens', { name: 'Script', access: 'read' }),
    connect: await ana.get('/settings/connect'),
    'connect-token-made': await ana.post('/settings/connect', { name: 'Phone' }),
    feeds: await ana.get('/settings/feeds'),
    'feed-made': await ana.post('/settings/feeds'),
    'delete-account': await ana.get('/settings/delete-account'),
    shortcuts: await ana.get('/shortcuts'),
    users: await ana.get('/admin/users'),
    'import-refused': await upload(ana, '{"a":'),
    'import-question': await follow(ana, upload(ana, 'Title,Due\nGate,01/02/2027\n', 'dates.csv')),
    'import-preview': await ana.get(preview),
    'import-done': await finished(ana, preview),
    'import-undone': await follow(ana, ana.post(`${preview}/undo`)),
    imports: await ana.get('/settings/import'),
  }
}

async function finished(user: Client, preview: string): Promise<Answer> {
  let page = await follow(user, user.post(preview))
  while (page.text.includes('<progress')) page = await user.get(preview)
  return page
}

async function entrances({ ana, ben, visitor, list }: Household): Promise<Shown> {
  const invite = new URL(secretIn(await ana.post(`${list}/share`, { role: 'viewer' }))).pathname
  const { id } = (await ben.api('GET', '/me')).json
  const reset = await ana.post(`/admin/users/${id}/reset`)
  return {
    login: await visitor.get('/login'),
    'login-refused': await visitor.post('/login', { username: 'ana', password: `not ${PASSWORD}` }),
    signup: await visitor.get('/signup'),
    invite: await visitor.get(invite),
    'invite-signed-in': await ben.get(invite),
    'users-reset-link': reset,
    reset: await visitor.get(new URL(secretIn(reset)).pathname),
    'not-found-signed-out': await visitor.get('/nowhere'),
  }
}

async function htmxAnswers({ ana, ben, list, bins }: Household): Promise<Shown> {
  const page = ana.htmx(list)
  const stream = await followPage(ben, list)
  const added = await page.post('/todos', { title: 'Gate' })
  const live = { text: (await stream.next()).data }
  const deleted = await page.post(`${bins}/delete`)
  const shown = {
    added,
    live,
    deleted,
    undone: await page.post(actionOf(deleted, 'Undo')),
    completed: await ana.htmx('/today').post(`${bins}/complete`),
    'add-refused': await page.post('/todos', { title: ' ' }),
    'rename-refused': await page.post(`${bins}/rename`, { title: 'Gate', base: 'Roof' }),
    refused: await ben.htmx(list).post(`${bins}/reopen`),
    chips: await page.get(
      `/todos/preview?${new URLSearchParams({ title: 'Vet every friday 9am p1 #pets' })}`,
    ),
    'shortcuts-dialog': await page.get('/shortcuts'),
  }
  await addAll(ana, numbered(51, 'Gate'))
  const after = /after=[^"&]+/.exec((await ana.get('/')).text)?.[0]
  return { ...shown, more: await ana.htmx('/').get(`/?${after}`) }
}
