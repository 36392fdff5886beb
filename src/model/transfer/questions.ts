import type { Message } from '@/i18n/message'
import { Invalid } from '../errors'
import type { DateOrder } from '../user'

export interface Answers {
  /** The user's own setting is no answer: it says nothing of who wrote the file. */
  dateOrder?: DateOrder
  encoding?: string
}

export interface Question {
  option: keyof Answers
  line: number
  value: string
  /** Each label shows how the value reads with that answer. */
  answers: { value: string; label: Message }[]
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
