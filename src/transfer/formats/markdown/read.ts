import type { Importer } from '@/transfer/import/read/importer'
import { isMarkdown } from './checklist'
import { frontMatterOf, readVisible } from './hidden'
import { readMarkdown } from './marks'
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
