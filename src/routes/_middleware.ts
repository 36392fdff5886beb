import type { Middleware } from '@/http/context'
import { authenticate } from '@/http/middleware/authenticate'
import { limitBody } from '@/http/middleware/body-limit'
import { refuseCrossSite } from '@/http/middleware/cross-site'
import { adoptBrowserLanguage } from '@/http/middleware/guess-language'
import { idempotency } from '@/http/middleware/idempotency'
import { timeout } from '@/http/middleware/timeout'

export const middleware: Middleware[] = [
  refuseCrossSite,
  limitBody,
  timeout,
  authenticate,
  adoptBrowserLanguage,
  idempotency,
]
