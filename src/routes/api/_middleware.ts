import { isWrite, type Middleware } from '@/http/context'
import { Forbidden } from '@/model/errors'

const refuseReadOnly: Middleware = (c, next) => {
  if (isWrite(c) && c.get('identity')?.readOnly) throw new Forbidden('This token is read-only.')
  return next()
}

export const middleware: Middleware[] = [refuseReadOnly]
