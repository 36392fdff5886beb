import type { Importer } from '@/transfer/import/read/importer'
import { readTodoTxt } from '../todotxt/read'
import { isMarkdown, readChecklist } from './checklist'
import { readMarks } from './marks'

/** The first release read any outline as plain Markdown, hidden parts and all, or else as a plain list. */
export const releasedTextImporter: Importer = {
  format: 'markdown',
  detect: () => true,
  read: ({ text, lines, filename }, context) => {
    if (!isMarkdown(lines, filename)) readTodoTxt(text, filename, context, true)
    else readChecklist(text, context, { readItem: (draft) => readMarks(draft, context.options.timeZone) })
  },
}
