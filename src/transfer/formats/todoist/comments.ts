import { readMoment } from '@/model/dates/moments'
import { type Draft, wereInNotes } from '@/transfer/import/read/draft'
import type { Cell } from '../csv/table'

const ATTACHMENT = '[[file '

export function readComment(task: Draft, cell: Cell): void {
  const content = cell('content')
  if (!content) return
  const start = content.endsWith(']]') ? content.indexOf(ATTACHMENT) : -1
  const file = start === -1 ? '' : describeFile(content.slice(start + ATTACHMENT.length, -2))
  const words = file ? content.slice(0, start).trim() : content
  task.comments ??= []
  task.comments.push({
    text: [words, file].filter(Boolean).join('\n\n'),
    author: cell('author').replace(/ \(\d+\)$/, ''),
    createdAt: readMoment(cell('date')) ? cell('date') : null,
  })

  // Earlier versions added comments to the notes.
  task.former = { ...task.former, notes: `${task.former?.notes ?? task.notes}\n\n${words}` }
  wereInNotes(task, file)
}

function describeFile(json: string): string {
  try {
    const file: Record<string, unknown> = JSON.parse(json)
    return [file.file_name ?? file.title, file.file_url ?? file.url].filter(Boolean).join(' ')
  } catch {
    return ''
  }
}
