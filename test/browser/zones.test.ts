import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { open, textOf, violations } from '../support/browser'

const offer = (page) => page.getByRole('form', { name: 'Time zone offer' })

test('a traveller switches to the device’s zone, under its current name, without leaving the page', async () => {
  const { me } = await startApp()
  const page = await open(me, '/today', { timezoneId: 'Asia/Calcutta' })
  await textOf(page, '#zone-offer').toContain('is Asia/Kolkata. Yours is set to UTC.')
  expect(await violations(page)).toEqual([])
  await page.getByRole('button', { name: 'Switch' }).click()
  await textOf(page, '#toast').toContain('Your time zone is now Asia/Kolkata')
  await offer(page).waitFor({ state: 'detached' })
  await textOf(page, 'h1').toBe('Today')
  expect((await me.api('GET', '/me')).json.timeZone).toBe('Asia/Kolkata')
})

test('the offer follows the user from page to page until it is declined, and then stays away', async () => {
  const { me } = await startApp()
  const page = await open(me, '/', { timezoneId: 'America/Lima' })
  await page.getByRole('link', { name: 'Upcoming' }).first().click()
  await textOf(page, 'h1').toBe('Upcoming')
  await page.getByRole('button', { name: 'Keep mine' }).click()
  expect(await offer(page).count()).toBe(0)
  await page.reload()
  expect(await offer(page).count()).toBe(0)
  expect((await me.api('GET', '/me')).json.timeZone).toBe('UTC')
})

test.for([
  ['Europe/Kiev', 'Europe/Kyiv', 'Europe/Kyiv'],
  ['Asia/Kolkata', 'Asia/Calcutta', 'Asia/Kolkata'],
  ['US/Pacific', 'America/Los_Angeles', 'America/Los_Angeles'],
  ['Etc/UTC', 'UTC', 'UTC'],
])(
  'an account in %s on a device in %s gets no offer, and sees %s selected',
  async ([timeZone, timezoneId, shown]) => {
    const { me } = await startApp()
    expect((await me.api('PATCH', '/me', { timeZone })).json.timeZone).toBe(timeZone)
    const page = await open(me, '/settings', { timezoneId })
    expect(await offer(page).count()).toBe(0)
    expect(await page.getByLabel('Time zone', { exact: true }).inputValue()).toBe(shown)
  },
)
