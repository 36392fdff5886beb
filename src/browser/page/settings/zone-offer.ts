import { currentZoneName, isSameZone, zoneLabel } from '@/model/dates/zone-names'
import { isTimeZone } from '@/model/dates/zones'
import { recall, remember } from '../device-storage'
import { find, fromTemplate, listen } from '../dom'
import { onSwap } from '../htmx/htmx'
import { focusMain } from '../navigation/focus'
import { reportedZone } from './device-zone'

// Offers the device's zone when it is not the account's. A no holds until the device is in yet another zone.

export function startZoneOffer(): void {
  listen('click', '#zone-offer [type=button]', decline)
  onSwap('after', showOffer)
  showOffer()
}

const deviceZone = (): string => currentZoneName(reportedZone())

function showOffer(): void {
  const container = find('#zone-offer')
  const { zone, unsettled } = document.body.dataset
  if (!container || !zone) return
  const device = deviceZone()
  // A new user gets the device's zone without being asked.
  const isNew = unsettled !== undefined
  if (isNew || device === recall(storageKey()) || !isTimeZone(device) || isSameZone(device, zone)) {
    container.replaceChildren()
    return
  }

  const offer = fromTemplate('zone-offer-form')
  if (!offer) return
  find('[data-device-zone]', offer)?.append(zoneLabel(device))
  find('[data-account-zone]', offer)?.append(zoneLabel(currentZoneName(zone)))
  if (container.textContent === offer.textContent) return
  find('[name=timeZone]', offer)?.setAttribute('value', device)
  container.replaceChildren(offer)
}

function decline(): void {
  remember(storageKey(), deviceZone())
  showOffer()
  focusMain()
}

const storageKey = (): string => `${document.body.dataset.user} declined zone`
