import { ErrorPage, errorTitle } from '@views/pages/error'
import { LoginPage } from '@views/pages/sign-in'
import { NoticePartial } from '@views/parts/toast'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { inEnglish } from '@/i18n/language'
import { msg } from '@/i18n/message'
import { Invalid, Refusal, SignedOut, TooManyTries } from '@/model/errors'
import { type Ctx, isWrite, surfaceOf } from '../context'
import { findReader } from '../middleware/authenticate'
import { bodyOf } from '../request/body'
import { isHtmx, wantsPart } from '../request/htmx'
import { languageOf } from '../request/language'
import { referringPage, requestedPath } from '../request/urls'
import { waysIn } from '../request/ways-in'
import { href } from '../routing/href'
import type { Surface } from '../routing/spec'
import { page, partials, plainPage } from './page'
import { fitsInHeader, seeOther, trimmedToFit } from './see-other'
import { sendJson } from './send'

const ANSWERS: Record<Surface, (c: Ctx, refusal?: Refusal) => Response | Promise<Response>> = {
  page: asHtml,
  api: asJson,
  dav: async (c, refusal) => (await import('@/dav/errors')).asDavError(c, refusal),
}

/** The one place where a failure becomes JSON, XML, a fragment or a page. */
export async function answerError(error: Error, c: Ctx): Promise<Response> {
  const id = c.get('requestId')
  const refusal = error instanceof Refusal ? error : undefined
  if (!refusal) c.env.log.error({ id, error }, 'request failed')
  else if (refusal.status === 503) c.env.log.warn({ id }, refusal.message)
  if (refusal) adviseWait(c, refusal)
  return ANSWERS[surfaceOf(c)](c, refusal)
}

function asJson(c: Ctx, refusal?: Refusal): Response {
  if (refusal instanceof SignedOut) c.header('WWW-Authenticate', 'Bearer')
  const text = refusal?.text ?? msg('errors.server')
  const error = inEnglish(text)
  // The service worker shows the user why a change was refused, and has only some of the messages.
  const inWords = c.req.path === href('/api/offline/changes') ? languageOf(c).format(text) : error
  const translated = inWords === error ? undefined : inWords
  if (!(refusal instanceof Invalid)) return sendJson(c, { error, translated }, refusal?.status ?? 500)
  const fields = Object.entries(refusal.fields).map(([field, text]) => [field, inEnglish(text)])
  return sendJson(c, { error, translated, fields: Object.fromEntries(fields) }, refusal.status)
}

async function asHtml(c: Ctx, refusal?: Refusal): Promise<Response> {
  const requestId = c.get('requestId')
  const message = refusal?.text ?? msg('errors.server')
  if (refusal instanceof SignedOut) return toSignIn(c)
  const status = refusal ? pageStatus(refusal) : 500
  if (status < 500) await findReader(c)
  if (isHtmx(c) && (isWrite(c) || wantsPart(c))) {
    return partials(
      c,
      <NoticePartial
        notice={{
          message: refusal ? message : msg('errors.withRequest', { message, requestId }),
          tone: 'error',
        }}
      />,
      status,
    )
  }

  // With the database away, the request fails before its form is read, and the text must not be lost.
  if (status >= 500 && c.get('route')?.spec.body && !c.get('form')) await bodyOf(c).catch(() => {})
  const options = { title: errorTitle(status), status }
  const back = isWrite(c) ? referringPage(c) : undefined
  const content = <ErrorPage {...{ status, message, requestId, back }} form={c.get('form')} />
  if (status >= 500 || !c.get('identity')) return plainPage(c, options, content)
  return page(c, options, content).catch(() => plainPage(c, options, content))
}

export const pageStatus = ({ status }: Refusal): ContentfulStatusCode => (status === 400 ? 422 : status)

export function adviseWait(c: Ctx, refusal: Refusal): void {
  if (refusal instanceof TooManyTries) c.header('Retry-After', `${refusal.retryAfterSeconds}`)
  if (refusal.status === 503) c.header('Retry-After', '5')
}

function toSignIn(c: Ctx): Response {
  const wanted = isWrite(c) || wantsPart(c) ? referringPage(c) : requestedPath(c)
  const login = href('/login', { query: { next: wanted === href('/') ? undefined : wanted } })
  // htmx would follow a redirect unseen, and put the sign-in page where a row should be.
  if (isHtmx(c)) return c.body(null, 401, { 'HX-Redirect': trimmedToFit(login) })
  if (fitsInHeader(login)) return seeOther(c, login)
  // Inside another address, a long one grows past what a proxy takes. So the form is shown here, and carries it.
  const form = <LoginPage next={wanted} ways={waysIn(c, wanted)} canSignUp={c.env.config.signup === 'open'} />
  return plainPage(c, { title: msg('titles.signIn'), status: 401 }, form)
}
