import { expect, test } from 'vitest'
import { Language } from '@/i18n/language'
import { languageFor, languageTags } from '@/languages'
import { newId } from '@/model/ids'
import { NOW, PASSWORD, startApp, withToken } from '../support/app'

const german = (key: string) => languageFor('de').format({ key })
const tagOf = ({ text }) => /<html lang="([^"]+)"/.exec(text)?.[1]
const asking = (wish: string) => ({ 'Accept-Language': wish })

test('a visitor gets the first language that their browser asks for and Tickbox has', async () => {
  const app = await startApp()
  await app.setUp()
  const wishes = {
    'de-AT,en;q=0.5': 'de',
    'en-US,de;q=0.5': 'en',
    'tlh,en;q=0.2,uk;q=0.8': 'uk',
    'es-419': 'es',
    zh: 'zh-Hans',
    'zh-CN': 'zh-Hans',
    'zh-sg': 'zh-Hans',
    'zh-TW,fr;q=0.5': 'fr',
    'de;q=0,*': 'en',
    '../de,;;,x': 'en',
  }
  for (const [wish, tag] of Object.entries(wishes)) {
    const page = await app.visitor(asking(wish)).get('/login')
    expect([tagOf(page), page.headers.vary], wish).toEqual([tag, expect.stringContaining('Accept-Language')])
  }
  expect(tagOf(await app.visitor(asking('fr')).get('/invites/none'))).toBe('fr')
})

test('a new user keeps the language of their first browser, and a script does not choose it', async () => {
  const app = await startApp()
  await app.setUp()
  const ben = await app.addUser('ben')
  await (await withToken(ben)).with(asking('fr')).api('GET', '/me')
  await ben.with(asking('*')).get('/')
  expect(tagOf(await ben.with(asking('de-CH')).get('/'))).toBe('de')
  expect(tagOf(await ben.with(asking('es')).get('/'))).toBe('de')
  expect((await ben.api('GET', '/me')).json.language).toBe('de')
})

test('someone who signs up reads their browser’s language from the first page', async () => {
  const app = await startApp({ SIGNUP: 'open' })
  await app.setUp()
  const olha = app.visitor(asking('uk'))
  await olha.post('/signup', { username: 'olha', password: PASSWORD })
  expect(tagOf(await olha.get('/'))).toBe('uk')
})

test('Settings offers each language by its own name, and a plain form changes it', async () => {
  const { me } = await startApp()
  const { text } = await me.get('/settings')
  for (const name of ['English', 'Deutsch', 'Français', 'Español', 'Українська', '简体中文'])
    expect(text).toContain(`>${name}<`)

  await me.post('/settings', { language: 'de' })
  const page = await me.with(asking('fr')).get('/settings')
  expect(tagOf(page)).toBe('de')
  expect(page.text).toContain(german('notices.saved'))
  expect(JSON.parse((await me.get('/manifest.webmanifest')).text)).toMatchObject({
    lang: 'de',
    description: german('manifest.description'),
  })
})

test('a user keeps their language on pages that are refused before anyone is identified', async () => {
  const app = await startApp()
  await app.setUp()
  const ben = (await app.addUser('ben')).with(asking('fr'))
  await ben.api('PATCH', '/me', { language: 'de' })
  const answers = [
    await ben.get('/no/such/page'),
    await ben.send('DELETE', '/today'),
    await ben.with({ 'Sec-Fetch-Site': 'cross-site' }).post('/settings'),
    await ben.get('/feeds/none'),
  ]
  expect(answers.map(({ status }) => status)).toEqual([404, 405, 403, 404])
  expect(answers.map(tagOf)).toEqual(['de', 'de', 'de', 'de'])
  expect(tagOf(await app.visitor(asking('fr')).get('/no/such/page'))).toBe('fr')
})

test('a language that Tickbox lacks is refused, and the API’s errors stay English', async () => {
  const { me } = await startApp()
  await me.api('PATCH', '/me', { language: 'de' })
  const { status, json } = await me.api('PATCH', '/me', { language: '../package' })
  expect([status, json.error]).toEqual([400, expect.stringContaining('language must be one of de, en')])
  expect((await me.post('/settings', { language: 'tlh' })).status).toBe(422)
  expect((await me.api('GET', '/me')).json.language).toBe('de')
})

test('a language’s script decides which way its pages read', async () => {
  const { me } = await startApp({}, { languages: [new Language('yi', {})] })
  expect((await me.with(asking('yi')).get('/')).text).toContain('<html lang="yi" dir="rtl"')
})

test('a change made offline is refused in the user’s language', async () => {
  const { me } = await startApp()
  const { id: userId } = (await me.api('PATCH', '/me', { language: 'de' })).json
  const change = { id: newId(), userId, todoId: newId(), at: NOW, text: 'Descale', kind: 'complete' }
  expect((await me.api('POST', '/offline/changes', change)).json).toEqual({
    error: 'There is no such todo, or it is in the trash.',
    translated: german('refusals.todo.notFound'),
  })
})

test('a calendar app sees the Inbox by its translation, and may send that back', async () => {
  const { me } = await startApp()
  const { inboxId } = (await me.api('PATCH', '/me', { language: 'de' })).json
  const [path, name] = [`/dav/calendars/${inboxId}/`, german('views.inbox')]
  expect((await me.send('PROPFIND', path, { headers: { Depth: '0' } })).text).toContain(
    `displayname>${name}<`,
  )
  const body = `<propertyupdate xmlns="DAV:"><set><prop><displayname>${name}</displayname></prop></set></propertyupdate>`
  expect((await me.send('PROPPATCH', path, { body })).text).toContain('200 OK')
  expect((await me.api('GET', '/lists/inbox')).json.name).toBe('Inbox')
})

test('quick add knows the Inbox by its translation, and still by its English name', async () => {
  const { me } = await startApp()
  const { inboxId } = (await me.api('PATCH', '/me', { language: 'de' })).json
  for (const name of [german('views.inbox'), 'Inbox']) {
    expect(await me.add({ text: `Entkalken +${name}` })).toMatchObject({
      title: 'Entkalken',
      listId: inboxId,
    })
  }
})

test('an import labels notes in the user’s language, and knows the file again in another', async () => {
  const { me } = await startApp()
  const upload = () =>
    me.send('POST', '/api/import?filename=a.csv', {
      body: 'Title,Priority\nDescale,whenever\n',
      headers: { 'Content-Type': 'text/csv' },
    })
  await me.api('PATCH', '/me', { language: 'de' })
  await upload()
  await me.api('PATCH', '/me', { language: 'fr' })
  await upload()
  expect((await me.todos()).map(({ notes }) => notes)).toEqual(['Priorität: whenever'])
})

test.each(languageTags())('the dates that %s gives as examples are understood', async (tag) => {
  const { me } = await startApp()
  await me.api('PATCH', '/me', { language: tag })
  const say = (key: string) => languageFor(tag).format({ key })
  const quoted = (key: string) =>
    [...say(key).matchAll(/[“„«]\s*([^“”»]*?)\s*[”“»]/g)].map(([, words]) => words).filter(Boolean)
  const typed = quoted('empty.hint.upcoming')
  expect(typed).toHaveLength(2)
  for (const words of typed) expect((await me.add({ text: `Tickbox ${words}` })).title, words).toBe('Tickbox')

  const { id } = await me.add('Descale')
  for (const phrase of [say('details.phraseExample'), ...quoted('refusals.todo.phrase')]) {
    expect((await me.post(`/todos/${id}/reschedule`, { phrase })).status, phrase).toBe(303)
  }
})
