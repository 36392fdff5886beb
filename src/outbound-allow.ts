import { isIP } from 'node:net'

/** One entry of `OUTBOUND_ALLOW`. */
export type Allowance = { range: string } | { host: string; port: number | undefined }

/** A URL's host as it is compared and connected to: no brackets, and no final dot. */
export const hostOf = (url: URL): string => url.hostname.replace(/^\[|\]$|\.$/g, '')

export const portOf = (url: URL): number => Number(url.port || (url.protocol === 'https:' ? 443 : 80))

/** Undefined for anything but a host, a `host:port` or a range. */
export function readAllowance(text: string): Allowance | undefined {
  const [, network, bits] = /^(.+)\/(\d+)$/.exec(text) ?? []
  if (network) {
    const family = isIP(network)
    return family && Number(bits) <= (family === 4 ? 32 : 128) ? { range: text } : undefined
  }
  const authority = isIP(text) === 6 ? `[${text}]` : text
  const [, host, port] = /^(\[[\da-f:.]+\]|[\p{L}\d_.-]+)(?::(\d+))?$/iu.exec(authority) ?? []
  if (!host || !URL.canParse(`http://${authority}`)) return undefined
  return { host: hostOf(new URL(`http://${host}`)), port: port ? Number(port) : undefined }
}
