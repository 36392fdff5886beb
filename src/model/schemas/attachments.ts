import * as z from 'zod'
import { Id } from './fields'

export const ApiAttachment = z.object({
  id: Id,
  todoId: Id,
  url: z.url().meta({ description: 'Gives the bytes, to a member of the list' }),
  filename: z.string(),
  size: z.int().meta({ description: 'In bytes' }),
  imageType: z.string().nullable().meta({ description: 'The media type, if its content is a picture' }),
  createdAt: z.iso.datetime(),
})

export const FileName = z.object({
  filename: z.string().optional().meta({ description: 'Required, unless the body is a form' }),
})
