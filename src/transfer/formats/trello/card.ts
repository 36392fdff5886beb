import { readInstant } from '@/model/dates/moments'
import type { ReadContext } from '@/transfer/import/read/context'
import {
  addNote,
  type Draft,
  type DraftComment,
  keepInNotes,
  NOT_A_REPEAT,
} from '@/transfer/import/read/draft'
import { dueAt } from '@/transfer/import/read/instants'
import { type JsonObject, sortedBy } from '@/transfer/import/read/json'

/** The first four by their own id, the others by their card's. */
export interface Board {
  labels: Map<string, JsonObject>
  members: Map<string, JsonObject>
  customFields: Map<string, JsonObject>
  checklists: Map<string, JsonObject>
  checklistsByCard: Map<string, JsonObject[]>
  comments: Map<string, JsonObject[]>
}

type Placement = Pick<Draft, 'list' | 'section'> & { isArchived: boolean }

const named = (ids: string[], known: Map<string, JsonObject>): JsonObject[] =>
  ids.flatMap((id) => known.get(id) ?? [])

export function readCard(card: JsonObject, board: Board, placement: Placement, context: ReadContext): void {
  const { timeZone } = context.options
  const { list, section, isArchived } = placement
  const labels = card.has('labels') ? card.entries('labels') : named(card.texts('idlabels'), board.labels)
  const tags = labels.map((label) => label.text('name') || label.text('color'))
  if (isArchived) tags.push('archived')
  if (card.isTrue('istemplate')) tags.push('template')

  const draft = context.add({
    line: card.line,
    ref: card.text('id'),
    list,
    section,
    title: card.text('name'),
    notes: card.text('desc').trim(),
    completed: isArchived || card.isTrue('duecomplete'),
    completedAt: readInstant(card.text('datecompleted') || card.text('dateclosed'), timeZone),
    updatedAt: readInstant(card.text('datelastactivity'), timeZone),
    startDate: dueAt(card.text('start'), timeZone).dueDate,
    ...dueAt(card.text('due'), timeZone),
    tags,
    comments: commentsOf(board.comments.get(card.text('id')) ?? []),
  })
  const minutesBefore = card.number('duereminder') ?? -1
  if (draft.dueDate && minutesBefore >= 0) draft.reminders = [{ minutesBefore }]
  if (!draft.completed) readRepeat(card, draft)
  keepDetails(card, board, draft)
  readChecklists(card, board, draft, context)
}

function commentsOf(actions: JsonObject[]): DraftComment[] {
  const comments = actions.map((action) => ({
    text: action.entry('data')?.text('text') ?? '',
    author: action.entry('membercreator')?.text('fullname'),
    createdAt: action.text('date'),
  }))
  return comments.sort((a, b) => a.createdAt.localeCompare(b.createdAt))
}

/** Trello does not document this field, so only a rule in iCalendar's form is followed. */
function readRepeat(card: JsonObject, draft: Draft): void {
  const written = card.text('recurrencerule')
  draft.repeat = /FREQ=[\w=;,+-]+/.exec(written)?.[0]
  if (!draft.repeat) keepInNotes(draft, 'Repeat', written, NOT_A_REPEAT)
}

function keepDetails(card: JsonObject, board: Board, draft: Draft): void {
  const members = named(card.texts('idmembers'), board.members)
  keepInNotes(draft, 'Members', members.map((member) => member.text('fullname')).join(', '))
  keepInNotes(draft, 'Location', `${card.text('locationname')} ${card.text('address')}`)
  for (const file of card.entries('attachments'))
    keepInNotes(draft, 'Attachment', [...new Set([file.text('name'), file.text('url')])].join(' '))
  for (const item of card.entries('customfielditems')) {
    const field = board.customFields.get(item.text('idcustomfield'))
    const option = field?.entries('options').find((option) => option.text('id') === item.text('idvalue'))
    const value = (option ?? item).entry('value')
    const text = ['text', 'number', 'date', 'checked'].map((kind) => value?.text(kind)).join('')
    keepInNotes(draft, field?.text('name') || 'Custom field', text)
  }
}

/** The items of a lone checklist are the card's subtasks. Several checklists each become a subtask with its items. */
function readChecklists(card: JsonObject, board: Board, draft: Draft, context: ReadContext): void {
  const checklists = new Set([
    ...named(card.texts('idchecklists'), board.checklists),
    ...(board.checklistsByCard.get(card.text('id')) ?? []),
  ])
  const all = new Map([...checklists, ...card.entries('checklists')].map((list) => [list.text('id'), list]))
  for (const checklist of sortedBy([...all.values()], 'pos')) {
    const items = sortedBy(checklist.entries('checkitems'), 'pos')
    const title = checklist.text('name') || 'Checklist'
    let parent = draft
    if (all.size > 1) {
      const completed = items.length > 0 && items.every(isComplete)
      parent = context.add({ line: checklist.line, ref: checklist.text('id'), parent, title, completed })
    } else if (title !== 'Checklist') {
      addNote(draft, `Checklist: ${title}`)
    }
    for (const item of items) {
      context.add({
        line: item.line,
        ref: item.text('id'),
        parent,
        title: item.text('name'),
        completed: isComplete(item),
        ...dueAt(item.text('due'), context.options.timeZone),
      })
    }
  }
}

const isComplete = (item: JsonObject): boolean => item.word('state') === 'complete'
