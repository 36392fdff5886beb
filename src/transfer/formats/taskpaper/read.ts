import type { ReadContext } from '@/transfer/import/read/context'
import type { Draft } from '@/transfer/import/read/draft'
import { isMarkdownName } from '@/transfer/import/read/filenames'
import type { Importer, TextFile } from '@/transfer/import/read/importer'
import { filledLines, indentOf } from '@/transfer/import/read/lines'
import { Outliner } from '@/transfer/import/read/outliner'
import { releasedTextImporter } from '../markdown/released'
import { readTags, tagsOf, withoutTags } from './tags'

const TASK = /^\s*([-*+☐✔✓✘])\s+(.*)/
const OWN_TAG = /\s@((done|flagged)(\s|$)|(done|due|defer|start|parallel|autodone|tags)\()/
const MARKDOWN = /^#{1,6} |^\s*[-*+] \[.\]/
const RULED_LINE = /^[-=_＿]{3,}$/

export const taskPaperImporter: Importer = {
  format: 'taskpaper',
  formerly: releasedTextImporter,
  detect: isTaskPaper,
  read: ({ text }, context) => readTaskPaper(text, context),
}

const isProject = (line: string): boolean => !TASK.test(line) && withoutTags(line).endsWith(':')

function isTaskPaper({ lines, filename }: TextFile): boolean {
  const tasks = lines.filter((line) => TASK.test(line))
  if (tasks.length === 0) return false
  if (/\.taskpaper$/i.test(filename)) return true
  if (lines.some((line) => MARKDOWN.test(line))) return false
  if (tasks.some((line) => OWN_TAG.test(line))) return true
  if (isMarkdownName(filename)) return false
  return lines.some((line, index) => isProject(line) && /^\t+- /.test(lines[index + 1] ?? ''))
}

function readTaskPaper(text: string, context: ReadContext): void {
  const outliner = new Outliner(context)
  for (const [written, line] of filledLines(text)) {
    // Tasks are often not indented under their project, so a project is half a step further out.
    const level = indentOf(written) + 0.5
    const [, mark = '', task] = TASK.exec(written) ?? []
    if (task !== undefined) {
      const draft: Draft = { title: withoutTags(task) || task, line, completed: '✔✓✘'.includes(mark) }
      readTags(draft, task, context.options.timeZone)
      outliner.todo(draft, level)
    } else if (outliner.current && !withoutTags(written)) {
      // OmniFocus breaks the line before the tags where a title ends in a line break.
      readTags(outliner.current, written, context.options.timeZone)
    } else if (isProject(written)) {
      readProject(written, line, outliner)
    } else if (!RULED_LINE.test(written.trim())) {
      outliner.closeFrom(level + 0.5)
      outliner.text(written.trim(), line)
    }
  }
  outliner.end()
}

function readProject(written: string, line: number, outliner: Outliner): void {
  const name = withoutTags(written).slice(0, -1)
  const all = tagsOf(written)
  const tags = all.filter(([, value]) => !value).map(([tag]) => tag)
  outliner.heading({ name, line, tags }, indentOf(written))
  for (const [tag, value] of all) if (value) outliner.text(`${name}: @${tag}(${value})`, line)
}
