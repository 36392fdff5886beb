import type { Message } from '@/i18n/message'
import { Invalid } from '../errors'
import type { DateOrder } from '../user'

/** What 1 means in a column of numbered priorities. With `unknown`, the numbers go into the notes. */
export const PRIORITY_ORDERS = ['highest-first', 'lowest-first', 'unknown'] as const
export type PriorityOrder = (typeof PRIORITY_ORDERS)[number]

export const FIRST_ROWS = ['todo', 'headings'] as const

export interface Answers {
  /** The user's own setting is no answer: it says nothing of who wrote the file. */
  dateOrder?: DateOrder
  encoding?: string
  priorityOrder?: PriorityOrder
  /** These are for a table in which no heading names the titles. Columns count from 1, and 0 is none. */
  titleColumn?: number
  notesColumn?: number
  dueColumn?: number
  doneColumn?: number
  listColumn?: number
  firstRow?: (typeof FIRST_ROWS)[number]
}

export interface Question {
  option: keyof Answers
  line: number
  value: string
  /** Each label shows how the value reads with that answer. */
  answers: { value: string; label: Message }[]
  askedWith?: Question[]
}

/** The file can be read in more than one way. Read it again with `Answers`. */
export class Ambiguous extends Invalid {
  constructor(
    message: Message,
    readonly question: Question,
  ) {
    super({ [question.option]: message })
  }
}
