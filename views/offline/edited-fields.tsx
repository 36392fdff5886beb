import type { Edit } from '@/model/offline/change'
import type { Account } from '@/model/offline/copy'
import { same } from '@/model/todo/merge'
import { fieldsInWords } from '../details/conflicts'
import type { Markup } from '../markup'
import { t } from '../translate'

const FIELDS = [
  'title',
  'notes',
  'dueDate',
  'dueTime',
  'startDate',
  'repeat',
  'rotate',
  'priority',
  'tags',
  'listId',
  'sectionId',
  'assigneeId',
] as const

/** What an edit would set, in full, so that none of its text is lost. */
export function EditedFields({ change, account }: { change: Edit; account: Account }): Markup {
  const { edit, base } = change
  const words = fieldsInWords(edit, account)
  const edited = FIELDS.filter((field) => field in edit && !same(edit[field], base[field]))
  return (
    <>
      {edited.map((field) => (
        <p class="whitespace-pre-wrap">
          {t(`offline.edited.${field}`, { value: words[field] || t('offline.noValue') })}
        </p>
      ))}
    </>
  )
}
