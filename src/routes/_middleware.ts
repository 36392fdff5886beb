import { admit } from '@/http/admit'
import { limitBody } from '@/http/body'
import type { Middleware } from '@/http/context'
import { refuseCrossSite } from '@/http/cross-site'
import { onlyOnce } from '@/http/only-once'
import { timeOut } from '@/http/timeout'

export const middleware: Middleware[] = [refuseCrossSite, limitBody, timeOut, admit, onlyOnce]
