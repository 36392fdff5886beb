import type { Importer } from '@/transfer/import/read/importer'
import { readTodoTxt } from '../todotxt/read'
import { isMarkdown } from './checklist'
import { readMarkdown } from './marks'

/** The first release read any outline as plain Markdown, hidden parts and all, or else as a plain list. */
export const releasedTextImporter: Importer = {
  format: 'markdown',
  detect: () => true,
  read: ({ text, lines, filename }, context) => {
    if (isMarkdown(lines, filename)) readMarkdown(text, context)
    else readTodoTxt(text, filename, context, true)
  },
}
