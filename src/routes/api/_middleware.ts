import { isWrite, type Middleware } from '@/http/context'
import { msg } from '@/i18n/message'
import { Forbidden } from '@/model/errors'

const refuseReadOnly: Middleware = (c, next) => {
  if (isWrite(c) && c.get('identity')?.readOnly) throw new Forbidden(msg('refusals.token.readOnly'))
  return next()
}

export const middleware: Middleware[] = [refuseReadOnly]
