import { msg } from '@/i18n/message'
import { Unavailable } from '@/model/errors'
import type { Middleware } from '../context'

export const TIMEOUT_MS = 30_000

export const timeout: Middleware = (c, next) => {
  if (c.get('route')?.spec.stream) return next()
  return new Promise((resolve, reject) => {
    const answer = next()
    const timer = setTimeout(() => {
      reject(new Unavailable(msg('refusals.request.timedOut')))
      answer.catch((error) => c.env.log.error({ id: c.get('requestId'), error }, 'request failed'))
    }, TIMEOUT_MS)
    const stopTimer = (): void => clearTimeout(timer)
    answer.then(resolve, reject)
    answer.then(stopTimer, stopTimer)
  })
}
