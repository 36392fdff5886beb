import { isAnswering } from '@/db/health'
import { route } from '@/http/routing/route'

export const GET = route({ access: 'anyone' }, async (c) =>
  (await isAnswering(c.env.db))
    ? c.json({ status: 'ok' })
    : c.json({ status: 'unavailable', error: 'The database does not answer.' }, 503),
)
