import * as z from 'zod'
import { ENCODINGS } from '../transfer/encodings'
import { EXPORT_FORMATS } from '../transfer/formats'
import { FIRST_ROWS, PRIORITY_ORDERS } from '../transfer/questions'
import { DATE_ORDERS } from '../user'
import { orBlank, Reference } from './fields'

const Column = z.coerce
  .number()
  .int()
  .min(0)
  .optional()
  .meta({ description: 'For a table in which no heading names the titles. Counts from 1' })

export const AnswerFields = z.object({
  dateOrder: z.enum(DATE_ORDERS).optional(),
  encoding: z.enum(Object.keys(ENCODINGS)).optional(),
  priorityOrder: z
    .enum(PRIORITY_ORDERS)
    .optional()
    .meta({ description: 'Whether the priority 1 is the highest' }),
  titleColumn: Column,
  notesColumn: Column,
  dueColumn: Column,
  doneColumn: Column,
  listColumn: Column,
  firstRow: z.enum(FIRST_ROWS).optional().meta({ description: 'With `titleColumn`. A todo unless given' }),
})

export const ExportQuery = z.object({
  format: z.enum(EXPORT_FORMATS).default('json'),
  listId: orBlank(Reference).meta({ description: "A list's id, or `inbox`. Without one, every list" }),
})
