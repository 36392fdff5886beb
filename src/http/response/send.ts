import { pipeline, Readable } from 'node:stream'
import { createGzip } from 'node:zlib'
import type { StatusCode } from 'hono/utils/http-status'
import { type Ctx, header } from '../context'
import { Payload } from '../payload'
import { VARY } from '../request/htmx'

/** Less than this fits in a packet or two anyway. */
const SMALLEST_COMPRESSED = 2048

const HTML_VARIES = `Accept-Encoding, Accept-Language, ${VARY}`

export function acceptsEncoding(c: Ctx, encoding: 'br' | 'gzip'): boolean {
  const offers = (header(c, 'accept-encoding') ?? '').split(',')
  return offers.some((offer) => offer.trim().split(';')[0] === encoding && !/;\s*q=0(\.0*)?\s*$/.test(offer))
}

export function sendHtml(c: Ctx, html: string | Payload, status: StatusCode = 200): Response {
  c.env.outgoing.appendHeader('Vary', HTML_VARIES)
  return send(c, html, 'text/html; charset=utf-8', status)
}

export function sendJson(c: Ctx, value: unknown, status: StatusCode = 200): Response {
  c.env.outgoing.appendHeader('Vary', 'Accept-Encoding')
  return send(c, JSON.stringify(value), 'application/json', status)
}

export const streamJson = (c: Ctx, pieces: AsyncIterable<string>): Response =>
  stream(c, pieces, 'application/json', 200)

/** For text that is too long to make or compress in one go. Pieces are asked for as the client takes them. */
export function stream(c: Ctx, pieces: AsyncIterable<string>, type: string, status: StatusCode): Response {
  c.env.outgoing.appendHeader('Vary', 'Accept-Encoding')
  let body = Readable.from(pieces, { objectMode: false })
  if (acceptsEncoding(c, 'gzip')) {
    c.env.outgoing.setHeader('Content-Encoding', 'gzip')
    // A failure destroys the last stream too, and so reaches the response.
    body = pipeline(body, createGzip(), () => {})
  }
  // Node's type for a web stream is not the global one, though the class is.
  return c.newResponse(Readable.toWeb(body) as ReadableStream, status, { 'Content-Type': type })
}

export function send(c: Ctx, content: string | Payload, type: string, status: StatusCode): Response {
  const headers = { 'Content-Type': type }
  const plain = typeof content === 'string' ? content : content.bytes
  if (plain.length < SMALLEST_COMPRESSED || !acceptsEncoding(c, 'gzip'))
    return c.newResponse(asBody(plain), status, headers)
  c.env.outgoing.setHeader('Content-Encoding', 'gzip')
  const payload = typeof content === 'string' ? new Payload(content) : content
  return c.newResponse(asBody(payload.gzip()), status, headers)
}

/** Node's types allow a Buffer over shared memory, which Hono's do not. Ours never are. */
export const asBody = (content: string | Buffer): string | Uint8Array<ArrayBuffer> =>
  content as string | Buffer<ArrayBuffer>
