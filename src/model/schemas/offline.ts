import * as z from 'zod'
import { PARTS } from '../offline/cut'
import { MAX_WHOLE_TODOS } from '../offline/protocol'
import { Id } from './fields'

/** A device may ask for smaller pages than the server's own. */
const Rows = z.coerce.number().int().min(1).max(250).optional()

const Want = z.object({
  part: z.enum(PARTS),
  count: z.int().min(1),
  after: z.tuple([z.string().regex(/^[ -~]{0,40}$/), z.number(), Id]).optional(),
})

/** Text that is not JSON is left for the schema to refuse. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

export const AccountQuery = z.object({ digests: z.string().optional() })

export const DeltaQuery = z.object({
  epoch: z.string(),
  version: z.coerce.number().int().min(0),
  after: Id.optional(),
  rows: Rows,
})

export const FillQuery = z.object({
  wants: z.string().transform(parsed).pipe(z.array(Want).max(PARTS.length)),
  rows: Rows,
})

export const WholeQuery = z.object({
  ids: z
    .string()
    .transform((ids) => ids.split(','))
    .pipe(z.array(Id).max(MAX_WHOLE_TODOS)),
})
