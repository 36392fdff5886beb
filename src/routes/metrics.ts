import { timingSafeEqual } from 'node:crypto'
import { backupFailure } from '@/db/backup/failure'
import { hashSecret } from '@/db/secrets'
import { tokenOf } from '@/http/request/session'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { NotFound } from '@/model/errors'

export const GET = route({ access: 'anyone' }, async (c) => {
  const { config, db, hub, metrics } = c.env
  if (!metrics || !config.metricsToken) throw new NotFound(msg('refusals.request.notFound'))
  if (!isSameSecret(tokenOf(c) ?? '', config.metricsToken)) {
    return c.text('Send METRICS_TOKEN as a bearer token.\n', 401, { 'WWW-Authenticate': 'Bearer' })
  }
  const { text, type } = await metrics.report({
    openStreams: hub.size,
    backupFailed: backupFailure(db) !== null,
  })
  return c.body(text, 200, { 'Content-Type': type })
})

/** Hashes are all of one length, so the time taken tells nothing of the token. */
function isSameSecret(given: string, wanted: string): boolean {
  return timingSafeEqual(Buffer.from(hashSecret(given)), Buffer.from(hashSecret(wanted)))
}
