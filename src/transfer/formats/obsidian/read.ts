import type { ReadContext } from '@/transfer/import/read/context'
import { type Draft, keepInNotes } from '@/transfer/import/read/draft'
import type { Importer, TextFile } from '@/transfer/import/read/importer'
import { phraseReader } from '@/transfer/import/read/phrases'
import { readChecklist } from '../markdown/checklist'
import { frontMatterOf, readVisible } from '../markdown/hidden'
import { readMarks } from '../markdown/marks'
import { releasedTextImporter } from '../markdown/released'
import { type Fields, readFields, readRepeat, takeFields } from './fields'

/** A date after 📅 is not enough: many people write that, and plain Markdown reads it. */
const TASK_WITH_FIELD =
  /^[ \t>]*([-*+]|\d+[.)]) \[.\] .{0,2000}?(📅(\uFE0F| *\[\[)|[📆🗓⏳⌛🛫➕✅❌⏰]\uFE0F? *(\[\[)?\d{4}-|🔁\uFE0F?\s*every|[🔺⏫🔼🔽⏬🆔]|[[(]\w+::)/mu
const QUOTED_TASK = /^(?:> ?)+(?=[ \t]*[-*+] \[.\])/gm

export const obsidianImporter: Importer = {
  format: 'obsidian',
  formerly: releasedTextImporter,
  detect: ({ text }) => isBoard(text) || TASK_WITH_FIELD.test(text),
  read: readObsidian,
}

const isBoard = (text: string): boolean => /^kanban-plugin:/m.test(frontMatterOf(text))

function readObsidian({ text, filename }: TextFile, context: ReadContext): void {
  const readPhrase = phraseReader('ymd', context)
  const tasks = new Map<Draft, Fields>()
  const readTask = (draft: Draft): void => {
    const fields = takeFields(draft)
    readMarks(draft, context.options.timeZone)
    readFields(draft, fields, context)
    readRepeat(draft, fields, (phrase) => readPhrase(phrase, draft))
    tasks.set(draft, fields)
  }
  readVisible(text.replace(QUOTED_TASK, ''), context, (visible) => {
    if (isBoard(text)) readBoard(visible, filename, context, readTask)
    else readChecklist(visible, context, { readItem: readTask })
  })
  nameDependencies(tasks)
}

/** A board of the Kanban plugin is one list, and its headings are the columns. */
function readBoard(
  text: string,
  filename: string,
  context: ReadContext,
  readTask: (draft: Draft) => void,
): void {
  const name = filename.replace(/\.\w+$/, '')
  const list = context.addList({ name: name || 'Board', layout: 'board' })
  // The plugin marks the column that completes its cards, and writes a card's further lines after <br>.
  const cards = text.replace(/^\*\*[^*\n]+\*\*$/gm, '')
  readChecklist(cards, context, {
    readHeading: (heading) => ({
      list,
      section: context.addSection(list, { name: heading.replace(/ \(\d+\)$/, '') }),
    }),
    readItem: (draft) => {
      readTask(draft)
      const [title = '', ...notes] = draft.title.split('<br>')
      Object.assign(draft, { title, notes: notes.join('\n'), namedByFile: name })
    },
  })
}

function nameDependencies(tasks: Map<Draft, Fields>): void {
  const titles = new Map([...tasks].map(([draft, fields]) => [fields.get('id'), draft.title]))
  for (const [draft, fields] of tasks) {
    for (const id of fields.get('dependson')?.split(/ *, */) ?? [])
      keepInNotes(draft, 'Depends on', titles.get(id) ?? id)
  }
}
