import type { ReadContext } from '@/transfer/import/read/context'
import { type Draft, keepInNotes } from '@/transfer/import/read/draft'
import type { Importer } from '@/transfer/import/read/importer'
import { fromEpoch } from '@/transfer/import/read/instants'
import type { JsonObject } from '@/transfer/import/read/json'

/** For text notes, and checklists that have no title. */
const LIST = 'Google Keep'

export const googleKeepImporter: Importer<JsonObject[]> = {
  format: 'google-keep',
  detect: ({ json }) => (json?.length && json.every(isNote) ? json : null),
  read(_, context, notes) {
    for (const note of notes) readNote(note, context)
  },
}

function isNote(entry: JsonObject): boolean {
  if (entry.has('usereditedtimestampusec')) return true
  return entry.has('istrashed') && (entry.has('listcontent') || entry.has('textcontent'))
}

/** A checklist becomes a list, and any other note a todo. */
function readNote(note: JsonObject, context: ReadContext): void {
  const title = note.text('title').trim()
  const items = note.entries('listcontent').filter((item) => item.word('text'))
  if (note.isTrue('istrashed')) {
    context.skipDeleted(
      note,
      title || note.text('textcontent') || (items[0]?.text('text') ?? ''),
      'Google Keep',
    )
    return
  }
  const drafts = items.map((item) => ({
    ...sharedBy(note),
    line: item.line,
    list: title || LIST,
    title: item.text('text'),
    completed: item.isTrue('ischecked'),
  }))
  const [first = textNote(note), ...rest] = drafts
  keepAttached(note, first)
  for (const draft of [first, ...rest]) context.add(draft)
}

function textNote(note: JsonObject): Draft {
  const text = note.text('textcontent').trim()
  const draft = { ...sharedBy(note), line: note.line, list: LIST, title: note.text('title'), notes: text }
  if (draft.title.trim()) return draft
  const [firstLine = '', ...rest] = text.split('\n')
  const title =
    firstLine || note.entry('annotations')?.text('title') || note.entry('attachments')?.text('filepath')
  return { ...draft, title: title ?? '', notes: rest.join('\n').trim() }
}

function sharedBy(note: JsonObject): Pick<Draft, 'tags' | 'createdAt' | 'updatedAt'> {
  const instant = (name: string): string | null => fromEpoch((note.number(name) ?? 0) / 1000)
  const tags = note.entries('labels').map((label) => label.text('name'))
  if (note.isTrue('isarchived')) tags.push('archived')
  return { tags, createdAt: instant('createdtimestampusec'), updatedAt: instant('usereditedtimestampusec') }
}

function keepAttached(note: JsonObject, draft: Draft): void {
  const written = note.text('title') + note.text('textcontent') + note.text('listcontent')
  for (const link of note.entries('annotations')) {
    if (!written.includes(link.text('url'))) keepInNotes(draft, 'Link', link.text('url'))
  }
  for (const file of note.entries('attachments')) keepInNotes(draft, 'Attachment', file.text('filepath'))
}
