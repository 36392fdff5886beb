import { currentZoneName, isSameZone, zoneLabel } from '@/model/dates/zone-names'
import { isTimeZone } from '@/model/dates/zones'
import { find, fromTemplate, listen } from '../dom'
import { htmx, on } from '../htmx/htmx'

// Offers the device's zone when it is not the account's. A no holds until the device is in yet another zone.

const key = `${document.body.dataset.user} declined zone`
let declined = storedAnswer()

function storedAnswer(): string | null {
  try {
    return localStorage.getItem(key)
  } catch {
    return null
  }
}

const deviceZone = (): string => currentZoneName(new Intl.DateTimeFormat().resolvedOptions().timeZone ?? '')

function showOffer(): void {
  const place = find('#zone-offer')
  const { zone, unsettled } = document.body.dataset
  if (!place || !zone) return
  const device = deviceZone()
  // A new user gets the device's zone without being asked.
  const isNew = unsettled !== undefined
  if (isNew || device === declined || !isTimeZone(device) || isSameZone(device, zone)) {
    place.replaceChildren()
    return
  }

  const text = `This device’s time zone is ${zoneLabel(device)}. Yours is set to ${zoneLabel(currentZoneName(zone))}.`
  const offer = fromTemplate('zone-offer-form', text)
  if (!offer || find('output', place)?.textContent === text) return
  find('[name=timeZone]', offer)?.setAttribute('value', device)
  place.replaceChildren(offer)
  htmx.process(offer)
}

listen('click', '#zone-offer [type=button]', () => {
  declined = deviceZone()
  showOffer()
  find('#main')?.focus({ preventScroll: true })
  try {
    localStorage.setItem(key, declined)
  } catch {
    // Where the browser blocks storage, the answer lasts until a reload.
  }
})

on('finally:swap', showOffer)
showOffer()
