import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type { Ctx } from '@/http/context'
import { adviseWait, pageStatus } from '@/http/response/errors'
import type { Message } from '@/i18n/message'
import { Conflict, type FieldErrors, Invalid, Refusal } from '@/model/errors'

export interface Problem {
  status: ContentfulStatusCode
  message: Message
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
    const fields = error instanceof Invalid ? error.fields : { form: error.text }
    const conflicts = error instanceof Conflict ? error.fields : []
    return showForm({ status: pageStatus(error), message: error.text, fields, conflicts })
  }
}
