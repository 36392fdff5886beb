import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { startApp } from '../support/app'
import { HOME_HOST, open } from '../support/browser'
import { expectedErrors, untilKept } from '../support/offline'
import { startPushService } from '../support/push-service'

const status = (page) => expect.poll(() => page.locator('#push-device').innerText())

/** Stands in for the browser's own, which would call its maker's push service. */
function stubSubscribing(json) {
  const subscription = { endpoint: json.endpoint, toJSON: () => json }
  let current = null
  PushManager.prototype.getSubscription = async () => current
  PushManager.prototype.subscribe = async () => {
    current = subscription
    return subscription
  }
}

test('one button turns push on, a reminder is shown, and its Complete works offline', async () => {
  const service = await startPushService()
  const app = await startApp({ OUTBOUND_ALLOW: service.host })
  const todo = await app.me.add({ title: 'Bins', dueDate: '2026-12-16', dueTime: '10:30' })
  // Notifications need the whole browser, and a profile that is not private.
  const profile = await mkdtemp(join(tmpdir(), 'tickbox-push-'))
  onTestFinished(() => rm(profile, { recursive: true, force: true }))
  const page = await open(app.me, '/', { profile, permissions: ['notifications'], expectedErrors })
  await page.addInitScript(stubSubscribing, service.subscribe())
  await untilKept(page, 'Bins')

  await page.goto('/settings/notifications')
  await page.getByRole('button', { name: 'Turn on for this device' }).click()
  await status(page).toContain('Notifications are on for this device')
  await app.notify()
  app.setClock('2026-12-16T10:30:00Z')
  await app.notify()

  const devtools = await page.context().newCDPSession(page)
  const registered = new Promise((resolve) => devtools.on('ServiceWorker.workerRegistrationUpdated', resolve))
  await devtools.send('ServiceWorker.enable')
  const [{ registrationId }] = (await registered).registrations
  const data = JSON.stringify(service.received[0].message)
  const [worker] = page.context().serviceWorkers()
  // Chromium may forget a notification that is asked for while it is still being shown.
  await worker.evaluate(() => {
    const show = registration.showNotification.bind(registration)
    registration.showNotification = async (...given) => {
      await show(...given)
      self.isShown = true
    }
  })
  await devtools.send('ServiceWorker.deliverPushMessage', { origin: app.url, registrationId, data })
  await expect.poll(() => worker.evaluate(() => self.isShown)).toBe(true)
  const shown = () =>
    worker.evaluate(async () =>
      (await registration.getNotifications()).map(({ title, actions }) => [
        title,
        ...actions.map(({ title }) => title),
      ]),
    )
  await expect.poll(shown).toEqual([['Bins', 'Complete', 'Snooze']])

  await app.stop()
  await worker.evaluate(async () => {
    const [notification] = await registration.getNotifications()
    const click = new NotificationEvent('notificationclick', {
      notification,
      action: notification.actions[0].action,
    })
    // Only the browser's own events can be extended.
    await new Promise((waitUntil) => dispatchEvent(Object.assign(click, { waitUntil })))
  })
  await app.start()
  await page.goto('/')
  await expect.poll(async () => (await app.me.api('GET', `/todos/${todo.id}`)).json.completed).toBe(true)
})

test('on plain HTTP, the page says why there is no button', async () => {
  const app = await startApp()
  const ana = await app.setUp('ana')
  const page = await open(
    Object.assign(ana.with({}), { url: `http://${HOME_HOST}:${app.port}` }),
    '/settings/notifications',
  )
  await status(page).toMatch(/^Browsers allow notifications only over HTTPS/)
  expect(await page.locator('#push-device button').isVisible()).toBe(false)
})
