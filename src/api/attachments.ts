import type { output } from 'zod'
import { readFile } from '@/attachments/files'
import { actorOf, type Ctx, header } from '@/http/context'
import { originOf } from '@/http/request/urls'
import { sendDownload } from '@/http/response/download'
import { href } from '@/http/routing/href'
import type { Attachment } from '@/model/attachment'
import type { ApiAttachment } from '@/model/schemas/attachments'

/** If a browser shows a file after all, nothing in it runs or loads. Its own picture viewer needs the styles. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox"

export function apiAttachment(
  c: Ctx,
  { fileId: _, ...attachment }: Attachment,
): output<typeof ApiAttachment> {
  return { ...attachment, url: originOf(c) + href('/api/attachments/:id', attachment) }
}

export async function sendAttachment(c: Ctx, attachment: Attachment): Promise<Response> {
  const { id, fileId, filename, size, imageType } = attachment
  // A browser may keep the bytes, but has to ask each time whether it may still show them.
  const caching = { 'Cache-Control': 'private, no-cache', ETag: `"${id}"` }
  const headers = { ...caching, 'Content-Security-Policy': POLICY }
  if (header(c, 'if-none-match')?.includes(caching.ETag)) return c.body(null, 304, headers)
  return sendDownload(c, {
    filename,
    mediaType: imageType ?? 'application/octet-stream',
    isInline: imageType !== null,
    pieces: readFile(actorOf(c).db, fileId, size),
    headers: { ...headers, 'Content-Length': String(size) },
  })
}
