import type { ReadContext } from '@/transfer/import/read/context'
import type { Importer } from '@/transfer/import/read/importer'
import { isMarkdown, readChecklist } from './checklist'
import { frontMatterOf, readVisible } from './hidden'
import { readMarks } from './marks'
import { releasedTextImporter } from './released'

export const markdownImporter: Importer = {
  format: 'markdown',
  formerly: { ...releasedTextImporter, detect: ({ text }) => /^\s*---|%%|<!--/.test(text) },
  detect: ({ text, lines, filename }) =>
    frontMatterOf(text) !== '' ||
    lines.some((line) => /^(%%|<!--)/.test(line)) ||
    isMarkdown(lines, filename),
  read: ({ text }, context) => readVisible(text, context, (visible) => readMarkdown(visible, context)),
}

function readMarkdown(text: string, context: ReadContext): void {
  readChecklist(text, context, { readItem: (draft) => readMarks(draft, context.options.timeZone) })
}
