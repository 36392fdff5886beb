import type { Middleware } from '@/http/context'
import { refuseReadOnly } from '@/http/middleware/authenticate'

export const middleware: Middleware[] = [refuseReadOnly]
