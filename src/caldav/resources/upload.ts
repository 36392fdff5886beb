import { msg } from '@/i18n/message'
import { readVtodo, type Vtodo } from '@/ical/read-vtodo'
import { InvalidResource } from '@/ical/resource'
import { DavError } from '@/model/errors'

export interface Upload extends Vtodo {
  text: string
  /** Its client named the ETag of what it replaces, and so has seen what was served. */
  isInformed: boolean
}

/** In bytes. PostgreSQL cannot index much more. */
const LONGEST_KEY = 1000

export function readUpload(body: string, name: string, timeZone: string, isInformed: boolean): Upload {
  // PostgreSQL cannot store this character, and iCalendar does not allow it.
  const text = body.replaceAll('\0', '')
  const vtodo = validVtodo(text, timeZone)
  for (const key of [name, vtodo.uid, vtodo.parentUid ?? '']) checkLength(key)
  return { ...vtodo, text, isInformed }
}

export function checkLength(key: string): void {
  if (Buffer.byteLength(key) <= LONGEST_KEY) return
  throw new DavError(403, null, msg('refusals.resource.tooLong', { bytes: LONGEST_KEY }))
}

function validVtodo(text: string, timeZone: string): Vtodo {
  try {
    return readVtodo(text, { timeZone })
  } catch (error) {
    if (!(error instanceof InvalidResource)) throw error
    throw new DavError(
      403,
      `c:${error.precondition}`,
      msg('refusals.resource.invalid', { reason: error.message }),
    )
  }
}
