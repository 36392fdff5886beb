import { isIP } from 'node:net'
import ipaddr from 'ipaddr.js'
import { type Allowance, hostOf, portOf } from '@/outbound-allow'
import { isWithin } from '../outbound/addresses'

/** The push services of Chrome, Firefox, Edge and Safari. */
const HOSTS = [
  'fcm.googleapis.com',
  'android.googleapis.com',
  'jmt17.google.com',
  'updates.push.services.mozilla.com',
]
const DOMAINS = ['.notify.windows.com', '.push.apple.com']

/** Whoever runs Tickbox can name others in `OUTBOUND_ALLOW`. */
export function isPushService(url: URL, allowances: Allowance[]): boolean {
  const host = hostOf(url)
  const isKnown = HOSTS.includes(host) || DOMAINS.some((domain) => host.endsWith(domain))
  if (isKnown && url.protocol === 'https:' && !url.port) return true

  const port = portOf(url)
  return allowances.some((allowance) =>
    'range' in allowance
      ? isIP(host) !== 0 && isWithin(ipaddr.parse(host), allowance.range)
      : allowance.host === host && (allowance.port ?? port) === port,
  )
}
