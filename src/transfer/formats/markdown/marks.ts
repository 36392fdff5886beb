import { readInstant } from '@/model/dates/moments'
import type { Priority } from '@/model/todo/todo'
import type { ReadContext } from '@/transfer/import/read/context'
import type { Draft } from '@/transfer/import/read/draft'
import { readChecklist } from './checklist'

const MARKS =
  /(?:^|\s)(?:(📅|✅|due:)\s?(\d{4}-\d\d-\d\d)|#(\p{L}[\p{L}\p{M}\p{N}_/-]*)|([🔺⏫🔼🔽⏬]))(?=\s|$)/gu
const PRIORITIES: Record<string, Priority> = {
  '🔺': 'high',
  '⏫': 'high',
  '🔼': 'medium',
  '🔽': 'low',
  '⏬': 'low',
}

/** Markdown with no app's additions. */
export function readMarkdown(text: string, context: ReadContext): void {
  readChecklist(text, context, { readItem: (draft) => readMarks(draft, context.options.timeZone) })
}

/** Tags, priorities and the plainest marks for dates. */
export function readMarks(draft: Draft, timeZone: string): void {
  const tags: string[] = []
  const title = draft.title.replace(
    MARKS,
    (whole, mark?: string, date?: string, tag?: string, arrow?: string) => {
      if (tag) tags.push(tag)
      else if (arrow) draft.priority = PRIORITIES[arrow]
      else if (mark === '✅' && draft.completed) draft.completedAt = readInstant(date, timeZone)
      else if (mark !== '✅' && !draft.dueDate) draft.dueDate = date
      else return whole
      return ''
    },
  )
  draft.tags = tags
  draft.title = title.trim() || draft.title
}
