import type { Middleware } from '@/http/context'
import { authenticate } from '@/http/middleware/authenticate'
import { refuseCrossSite } from '@/http/middleware/cross-site'
import { idempotency } from '@/http/middleware/idempotency'
import { timeout } from '@/http/middleware/timeout'
import { limitBody } from '@/http/request/body'

export const middleware: Middleware[] = [refuseCrossSite, limitBody, timeout, authenticate, idempotency]
