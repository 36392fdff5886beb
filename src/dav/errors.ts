import type { Ctx } from '@/http/context'
import { send } from '@/http/response/send'
import { inEnglish } from '@/i18n/language'
import { msg } from '@/i18n/message'
import { DavError, Forbidden, type Refusal, SignedOut } from '@/model/errors'
import { element, escaped, hrefElement, XML_TYPE, xmlDocument } from './xml/write'

export function asDavError(c: Ctx, refusal?: Refusal): Response {
  if (refusal instanceof SignedOut) c.header('WWW-Authenticate', 'Basic realm="Tickbox", charset="UTF-8"')
  const message = element('{urn:tickbox}message', escaped(inEnglish(refusal?.text ?? msg('errors.server'))))
  return send(c, xmlDocument('d:error', conditionOf(c, refusal) + message), XML_TYPE, refusal?.status ?? 500)
}

function conditionOf(c: Ctx, refusal?: Refusal): string {
  if (refusal instanceof Forbidden) {
    const resource = hrefElement(new URL(c.req.url).pathname) + element('d:privilege', element('d:write'))
    return element('d:need-privileges', element('d:resource', resource))
  }
  if (!(refusal instanceof DavError) || !refusal.precondition) return ''
  return element(refusal.precondition, refusal.href && hrefElement(refusal.href))
}
