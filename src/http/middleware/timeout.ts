import { Unavailable } from '@/model/errors'
import type { Middleware } from '../context'

export const TIMEOUT_MS = 30_000

export const timeout: Middleware = (c, next) => {
  if (c.get('route')?.spec.stream) return next()
  return new Promise((resolve, reject) => {
    const late = (): void =>
      reject(new Unavailable('That took too long. Check whether it went through, then try again.'))
    const timer = setTimeout(late, TIMEOUT_MS)
    next()
      .then(resolve, reject)
      .finally(() => clearTimeout(timer))
  })
}
