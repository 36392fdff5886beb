import { STATUS_CODES } from 'node:http'
import { setImmediate } from 'node:timers/promises'
import type { Ctx } from '@/http/context'
import { send, stream } from '@/http/response/send'
import { documentStart, element, hrefElement, XML_TYPE } from './xml/write'

const LONGEST_UNSTREAMED = 32 * 1024

const statusElement = (status: number): string =>
  element('d:status', `HTTP/1.1 ${status} ${STATUS_CODES[status]}`)

export const propstat = (status: number, properties: string, explanation = ''): string =>
  element('d:propstat', element('d:prop', properties) + statusElement(status) + explanation)

export const response = (href: string, content: string): string =>
  element('d:response', hrefElement(href) + content)

export const notFound = (href: string): string => response(href, statusElement(404))

/** Tells the client to ask again with its new token. */
export const truncated = (href: string): string =>
  response(href, statusElement(507) + element('d:error', element('d:number-of-matches-within-limits')))

/** A short answer goes whole. A long one is made a slice at a time, as the client takes it. */
export async function sendMultistatus(c: Ctx, slices: AsyncIterable<string> | string[]): Promise<Response> {
  const pieces = wrapped(slices)
  let start = ''
  while (start.length < LONGEST_UNSTREAMED) {
    const piece = await pieces.next()
    if (piece.done) return send(c, start, XML_TYPE, 207)
    start += piece.value
  }
  return stream(c, continued(start, pieces), XML_TYPE, 207)
}

async function* wrapped(slices: AsyncIterable<string> | string[]): AsyncGenerator<string> {
  yield documentStart('d:multistatus')
  yield* slices
  yield '</d:multistatus>'
}

async function* continued(start: string, rest: AsyncIterable<string>): AsyncGenerator<string> {
  yield start
  for await (const piece of rest) {
    yield piece
    // SQLite answers at once, so nothing else here would let other people's requests through.
    await setImmediate()
  }
}
