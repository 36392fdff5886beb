import { newId } from '@/model/ids'
import { appOf, bodies, HOME, proppatch } from '../dav/requests'
import { PASSWORD, share, withToken } from '../support/app'
import { attach, GIF } from '../support/files'
import { startWithProvider, viaLinkOn } from '../support/identity-provider'
import { linkIn, startMailServer } from '../support/mail-server'
import { startPushService } from '../support/push-service'
import { startReceiver } from '../support/receiver'
import { importInto, upload } from '../transfer/requests'

const FROM_A_PHONE = [
  'BEGIN:VCALENDAR',
  'VERSION:2.0',
  'PRODID:-//Example//Phone//EN',
  'BEGIN:VTODO',
  'UID:stamps@phone',
  'DTSTAMP:20261216T100000Z',
  'SUMMARY:Buy stamps',
  'X-PHONE-FLAG:yellow',
  'END:VTODO',
  'END:VCALENDAR',
  '',
].join('\r\n')

/** A small household that has used everything that Tickbox stores. A new feature adds its lines here. */
export async function useEveryFeature(databaseUrl: string) {
  const [receiver, push, mail] = await Promise.all([startReceiver(), startPushService(), startMailServer()])
  const variables = { DATABASE_URL: databaseUrl, OUTBOUND_ALLOW: `${receiver.host},${push.host}` }
  const { app, provider } = await startWithProvider({ ...variables, ...mail.variables })
  const ada = await app.setUp('ada')
  const ben = await app.addUser('ben')
  await ada.api('PATCH', '/me', { language: 'en', reminderMinutes: 15, summaryHour: 7 })
  await ben.api('PATCH', '/me', { language: 'de' })
  await viaLinkOn(ben, '/settings', 'ben-at-the-provider')
  await app.visitor().post('/login', { username: 'ada', password: `not ${PASSWORD}` })

  const listId = await fillLists(ada, ben)
  await ada.created('/channels', { kind: 'webhook', url: `${receiver.url}/hook`, events: ['reminder'] })
  await ada.created('/channels', { kind: 'mail', address: 'ada@example.com' })
  await ben.created('/channels', { kind: 'ntfy', url: `${receiver.url}/ben`, token: 'tk_example' })
  await ben.api('POST', '/push/key')
  await ben.created('/channels', { kind: 'push', subscription: push.subscribe() })
  await app.notify()
  await app.visitor().post(linkIn(mail.received[0], 'confirm'))

  // A delivery is left waiting for its next try.
  receiver.answerWith(503)
  const boiler = await ada.add({ title: 'Book the boiler service', listId, assigneeId: ben.id })
  await ada.api('POST', `/todos/${boiler.id}/snooze`, { minutes: 10_080 })
  await app.notify()

  const phone = await appOf(ada, 'ada')
  const errands = `${HOME}errands/`
  await phone.send('MKCALENDAR', errands, { body: bodies.mkcalendar('<displayname>Errands</displayname>') })
  await proppatch(phone, errands, '<I:calendar-color>#336699</I:calendar-color>')
  await phone.send('PUT', `${errands}stamps.ics`, {
    headers: { 'Content-Type': 'text/calendar' },
    body: FROM_A_PHONE,
  })
  await importInto(ada, 'Return the ladder +Errands')
  await upload(ada, 'An import that waits to be confirmed')

  const secrets = {
    cookie: ada.cookie,
    token: (await withToken(ada)).token,
    feed: /\/feeds\/[\w-]+\.ics/.exec((await ada.post('/settings/feeds', { listId })).text)[0],
    issuer: provider.issuer,
    receiver: receiver.host,
  }
  return { app, ada, ben, listId, secrets }
}

async function fillLists(ada, ben) {
  const { id: listId } = await ada.created('/lists', { name: 'Home', layout: 'board' })
  await share(ada, listId, ben)
  await ada.created(`/lists/${listId}/invites`, { role: 'viewer' })
  await ada.api('PATCH', `/lists/${listId}`, { muted: true })
  const { id: sectionId } = await ada.created(`/lists/${listId}/sections`, { name: 'Garden' })
  await ben.post(`/sections/${sectionId}/fold`, { folded: 'true' })

  const bins = await ada.add({
    title: 'Bins out',
    listId,
    dueDate: '2026-12-16',
    repeat: 'FREQ=WEEKLY',
    rotate: true,
    assigneeId: ben.id,
  })
  await ben.with({ 'Change-Id': newId() }).post(`/todos/${bins.id}/complete`)
  const [next] = await ada.todos('filter=active&q=bins')
  await ada.post(`/todos/${next.id}/reschedule`, { dueDate: '2026-12-24' })

  const hedge = await ada.add({
    title: 'Trim Zoë’s hedge 🌳',
    notes: 'Not the **holly**.\n树篱',
    listId,
    sectionId,
    startDate: '2027-01-04',
    dueDate: '2027-01-09',
    dueTime: '10:00',
    reminders: [{ minutesBefore: 30 }, { at: '2027-01-08T18:00' }],
    priority: 'high',
    tags: ['outside'],
  })
  await ada.add({ title: 'Borrow shears', parentId: hedge.id })
  await ben.created(`/todos/${hedge.id}/comments`, { text: '@ada how short?' })
  await ada.created(`/todos/${hedge.id}/comments`, { text: 'To the fence.' })
  await attach(ada, hedge.id, 'hedge.gif', GIF)

  await ada.created('/searches', { name: 'Urgent', query: 'priority=high&state=active' })
  await ada.api('DELETE', `/todos/${(await ada.add('Thrown away')).id}`)
  return listId
}
