import type { Middleware } from '@/http/context'
import { findReader } from '@/http/middleware/authenticate'

export const middleware: Middleware[] = [(c, next) => findReader(c).then(next)]
