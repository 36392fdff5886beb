import { ErrorPage, errorTitle } from '@views/pages/error'
import { LoginPage } from '@views/pages/sign-in'
import { NoticePartial } from '@views/parts/toast'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { Conflict, type FieldErrors, Invalid, Refusal, SignedOut, TooManyTries } from '@/model/errors'
import { type Ctx, isApi, isWrite } from '../context'
import { bodyOf } from '../request/body'
import { isHtmx, wantsPart } from '../request/htmx'
import { referringPage, requestedPath } from '../request/urls'
import { href } from '../routing/href'
import { page, partials, plainPage } from './page'
import { fitsInHeader, seeOther, trimmedToFit } from './see-other'
import { sendJson } from './send'

/** The one place where a failure becomes JSON, a fragment or a page. */
export async function answerError(error: Error, c: Ctx): Promise<Response> {
  const requestId = c.get('requestId')
  const refusal = error instanceof Refusal ? error : undefined
  const message = refusal?.message ?? 'Something went wrong on the server. Please try again.'
  if (!refusal) c.env.log.error({ id: requestId, error }, 'request failed')
  else if (refusal.status === 503) c.env.log.warn({ id: requestId }, refusal.message)
  if (refusal) adviseWait(c, refusal)

  if (isApi(c)) {
    if (error instanceof SignedOut) c.header('WWW-Authenticate', 'Bearer')
    return sendJson(
      c,
      { error: message, ...(error instanceof Invalid && { fields: error.fields }) },
      refusal?.status ?? 500,
    )
  }
  if (error instanceof SignedOut) return toSignIn(c)
  const status = refusal ? pageStatus(refusal) : 500
  if (isHtmx(c) && (isWrite(c) || wantsPart(c))) {
    return partials(
      c,
      <NoticePartial notice={{ message: refusal ? message : `${message} (${requestId})`, tone: 'error' }} />,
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

export interface Problem {
  status: ContentfulStatusCode
  message: string
  /** By field. A message about no field in particular is under `form`. */
  fields: FieldErrors
  /** The fields that someone else changed first. */
  conflicts: string[]
}

/** Does what a form asks. If that is refused for a reason that the user can mend, shows the form again. */
export async function attempt(
  c: Ctx,
  work: () => Promise<Response>,
  showForm: (problem: Problem) => Response | Promise<Response>,
): Promise<Response> {
  try {
    return await work()
  } catch (error) {
    if (!(error instanceof Refusal) || error.status === 403 || error.status === 404) throw error
    adviseWait(c, error)
    if (error.status === 503) c.env.log.warn({ id: c.get('requestId') }, error.message)
    const fields = error instanceof Invalid ? error.fields : { form: error.message }
    const conflicts = error instanceof Conflict ? error.fields : []
    return showForm({ status: pageStatus(error), message: error.message, fields, conflicts })
  }
}

const pageStatus = ({ status }: Refusal): ContentfulStatusCode => (status === 400 ? 422 : status)

function adviseWait(c: Ctx, refusal: Refusal): void {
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
  const form = <LoginPage next={wanted} canSignUp={c.env.config.signup === 'open'} />
  return plainPage(c, { title: 'Sign in', status: 401 }, form)
}
