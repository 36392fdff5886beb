import * as z from 'zod'
import { LIMITS } from '../limits'
import { ignoring } from './api'
import { From, Id } from './fields'

const editable = {
  text: z.string().meta({ minLength: 1, maxLength: LIMITS.comment, description: 'Markdown' }),
}

const readOnly = {
  id: Id,
  todoId: Id,
  userId: Id.nullable().meta({ description: 'Null if its author has no account here' }),
  author: z
    .string()
    .nullable()
    .meta({ description: 'The name of an author who is not in the list, or that an imported file gave' }),
  createdAt: z.iso.datetime(),
  editedAt: z.iso.datetime().nullable(),
}

export const ApiComment = z.object({ ...readOnly, ...editable })
export const CommentChanges = ignoring(Object.keys(readOnly), editable)
export const NewComment = CommentChanges.meta({ required: ['text'] })

export const CommentForm = From.extend({ text: z.string().default('') })
