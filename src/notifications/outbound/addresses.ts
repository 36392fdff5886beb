import ipaddr from 'ipaddr.js'
import type { Allowance } from '@/outbound-allow'

type Address = ipaddr.IPv4 | ipaddr.IPv6

/** Where a request is going: the URL's host and port, and an address that the host stands for. */
export interface Target {
  host: string
  port: number
  address: string
}

/** The library calls unassigned IPv6 space unicast too, and some of that wraps IPv4 addresses. */
const GLOBAL_IPV6 = '2000::/3'

export function mayReach(target: Target, allowances: Allowance[]): boolean {
  if (!ipaddr.isValid(target.address)) return false
  // This unwraps an IPv4 address that is written as IPv6.
  const address = ipaddr.process(target.address)
  return isPublic(address) || allowances.some((allowance) => covers(allowance, target, address))
}

function isPublic(address: Address): boolean {
  return address.range() === 'unicast' && (address.kind() === 'ipv4' || isWithin(address, GLOBAL_IPV6))
}

function covers(allowance: Allowance, { host, port }: Target, address: Address): boolean {
  if ('range' in allowance) return isWithin(address, allowance.range)
  if (allowance.port !== undefined && allowance.port !== port) return false
  return allowance.host === host || allowance.host === address.toString()
}

export function isWithin(address: Address, range: string): boolean {
  const [network, bits] = ipaddr.parseCIDR(range)
  return network.kind() === address.kind() && address.match(network, bits)
}
