import { admit } from '@/http/middleware/authenticate'
import { limitBody } from '@/http/request/body'
import type { Middleware } from '@/http/context'
import { refuseCrossSite } from '@/http/middleware/cross-site'
import { onlyOnce } from '@/http/middleware/idempotency'
import { timeOut } from '@/http/middleware/timeout'

export const middleware: Middleware[] = [refuseCrossSite, limitBody, timeOut, admit, onlyOnce]
