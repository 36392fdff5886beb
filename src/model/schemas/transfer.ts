import * as z from 'zod'
import { ENCODINGS } from '../transfer/encodings'
import { EXPORT_FORMATS } from '../transfer/formats'
import { DATE_ORDERS } from '../user'
import { orBlank, Reference } from './fields'

export const AnswerFields = z.object({
  dateOrder: z.enum(DATE_ORDERS).optional(),
  encoding: z.enum(Object.keys(ENCODINGS)).optional(),
})

export const ExportQuery = z.object({
  format: z.enum(EXPORT_FORMATS).default('json'),
  listId: orBlank(Reference).meta({ description: "A list's id, or `inbox`. Without one, every list" }),
})
