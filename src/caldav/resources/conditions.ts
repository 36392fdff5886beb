import { msg } from '@/i18n/message'
import { Stale } from '@/model/errors'

/** A request's `If-Match` and `If-None-Match`. Neither is required. */
export interface Conditions {
  ifMatch?: string
  ifNoneMatch?: string
}

/** A proxy that compresses makes an ETag weak, and some clients drop its quotes. */
const bare = (etag: string): string => etag.trim().replace(/^W\/|"/g, '')

export function matches(header: string, etag: string | undefined): boolean {
  if (etag === undefined) return false
  return header.trim() === '*' || header.split(',').map(bare).includes(bare(etag))
}

/** `etag` is that of whatever is at the address now. */
export function checkConditions({ ifMatch, ifNoneMatch }: Conditions, etag: string | undefined): void {
  if (ifMatch !== undefined && !matches(ifMatch, etag)) throw new Stale(msg('refusals.resource.stale'))
  if (ifNoneMatch !== undefined && matches(ifNoneMatch, etag))
    throw new Stale(msg('refusals.resource.exists'))
}
