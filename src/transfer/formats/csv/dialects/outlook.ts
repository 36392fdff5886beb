import { withoutExtension } from '@/transfer/import/read/filenames'
import { type Dialect, hasColumns, nameListAfterFile } from './dialect'

const ZERO = /^0([.,]0+)?$/
const NORMAL = /^normal$/i

/** Classic Outlook's export, which is also the way out of Microsoft To Do. */
export const outlook: Dialect = {
  format: 'outlook',
  recognises: (header) => hasColumns(header, 'subject', 'duedate', 'reminderonoff'),
  fields: {
    reminder: (cell) =>
      /^(true|1|yes)$/i.test(cell('reminderonoff')) ? `${cell('reminderdate')} ${cell('remindertime')}` : '',
  },
  quiet: ['reminderonoff', 'reminderdate', 'remindertime', 'schedulepriority'],
  defaults: {
    priority: NORMAL,
    sensitivity: NORMAL,
    percentcomplete: /^([01]([.,]0+)?|(0|100) ?%)$/,
    totalwork: ZERO,
    actualwork: ZERO,
    private: /^false$/i,
  },
  finish: (draft, _cell, { filename }) => nameListAfterFile(draft, withoutExtension(filename)),
}
