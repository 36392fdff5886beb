import { expect, test } from 'vitest'
import { languageFor } from '@/languages'
import { share, startApp } from '../../support/app'
import { startMailServer } from '../../support/mail-server'
import { startPushService } from '../../support/push-service'
import { startReceiver } from '../../support/receiver'

const german = (key: string, values = {}) => languageFor('de').format({ key, values })

test('a notification and its buttons come in the language of its recipient, not of who caused it', async () => {
  const [push, ntfy] = [await startPushService(), await startReceiver()]
  const app = await startApp({ OUTBOUND_ALLOW: `${push.host},${ntfy.host}` })
  const [ana, ben] = [await app.setUp('ana'), await app.addUser('ben')]
  await ana.api('PATCH', '/me', { language: 'fr' })
  await ben.api('PATCH', '/me', { language: 'de' })
  await ben.created('/channels', { kind: 'push', subscription: push.subscribe() })
  await ben.created('/channels', { kind: 'ntfy', url: `${ntfy.url}/ben` })
  const { id: listId } = await ana.addList('Flat')
  await share(ana, listId, ben)
  await app.notify()
  await ana.add({ title: 'Bins', listId, assigneeId: ben.id })
  await app.notify()
  app.setClock('2026-12-16T10:10:00Z')
  await app.notify()

  const body = german('notified.assigned', { name: 'ana' })
  expect(push.received[0].message.notification).toMatchObject({
    body,
    actions: [{ title: german('push.complete') }, { title: german('push.snooze') }],
  })
  expect(ntfy.received[0].json).toMatchObject({
    message: body,
    actions: ['complete', 'snooze', 'open'].map((name) => ({ label: german(`ntfyButtons.${name}`) })),
  })
})

test('the mail that asks to confirm an address is in the user’s language', async () => {
  const smtp = await startMailServer()
  const ana = await (await startApp(smtp.variables)).setUp('ana')
  await ana.api('PATCH', '/me', { language: 'de' })
  await ana.created('/channels', { kind: 'mail', address: 'ana@example.org' })
  const mail = JSON.stringify(smtp.received[0])
  expect(mail).toContain(german('mail.ask.body'))
  expect(mail).toContain(german('mail.footer'))
})
