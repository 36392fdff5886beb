import { inEnglish } from '@/i18n/language'
import { type Message, type MessageKey, msg, type Text } from '@/i18n/message'
import { Invalid } from './errors'
import type { List, Sort } from './list'
import type { Todo, TodoContent } from './todo/todo'
import type { DateOrder, WeekStart } from './user'

export const EXPORT_FORMATS = ['json', 'csv', 'todotxt', 'ics'] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]

export const FORMAT_NAMES = {
  json: 'import.formats.json',
  csv: 'import.formats.csv',
  todotxt: 'import.formats.todotxt',
  ics: 'import.formats.ics',
  markdown: 'import.formats.markdown',
  todoist: 'import.formats.todoist',
  taskwarrior: 'import.formats.taskwarrior',
  'google-tasks': 'import.formats.googleTasks',
} satisfies Record<string, MessageKey>
export type ImportFormat = keyof typeof FORMAT_NAMES

export const ENCODINGS = {
  'windows-1252': 'import.encodings.westernEuropean',
  'windows-1250': 'import.encodings.centralEuropean',
  'iso-8859-2': 'import.encodings.centralEuropeanIso',
  'windows-1251': 'import.encodings.cyrillic',
  'koi8-r': 'import.encodings.cyrillicKoi8',
  'windows-1253': 'import.encodings.greek',
  'windows-1254': 'import.encodings.turkish',
  'windows-1255': 'import.encodings.hebrew',
  'windows-1256': 'import.encodings.arabic',
  'windows-1257': 'import.encodings.baltic',
  'windows-874': 'import.encodings.thai',
  macintosh: 'import.encodings.westernEuropeanMac',
  shift_jis: 'import.encodings.japanese',
  'euc-jp': 'import.encodings.japaneseEuc',
  gb18030: 'import.encodings.simplifiedChinese',
  big5: 'import.encodings.traditionalChinese',
  'euc-kr': 'import.encodings.korean',
  'utf-8': 'import.encodings.damagedUnicode',
} satisfies Record<string, MessageKey>

export const isEncoding = (name: string): name is keyof typeof ENCODINGS => Object.hasOwn(ENCODINGS, name)

export interface PlainList {
  /** Unique within the file, where names may not be. */
  key: string
  /** The list's id, in Tickbox's JSON. */
  id: string | null
  name: string
  /** It stands for the importing user's Inbox, whatever its name. */
  inbox: boolean
  order: number | null
  sort: Sort | null
  deletedAt: number | null
}

/** A todo as a file gives it: valid for the app, and null wherever the file does not say. */
export interface PlainTodo
  extends TodoContent,
    Pick<Todo, 'completedAt' | 'repeatStart' | 'movedFrom' | 'deletedAt'> {
  /** Unique within the file, and the same whenever that file comes again, however it was saved. */
  key: string
  /** The todo's id, if this may be one of Tickbox's own exports. */
  id: string | null
  /** Always the key of one of the reading's lists, and the same as the parent's. */
  listKey: string
  parentKey: string | null
  successorKey: string | null
  deletedWithKey: string | null
  completed: boolean
  /** Usernames. */
  assignee: string | null
  completer: string | null
  order: number | null
  createdAt: string | null
  updatedAt: string | null
  line: number
  /** A todo.txt line as it stands, if Tickbox may have written it. That format has no ids to know it by. */
  written?: string
}

export interface Warning {
  /** Null when it is about the file as a whole. */
  line: number | null
  message: Text
}

export interface Reading {
  format: ImportFormat
  /** The code page that was assumed or chosen. Null for Unicode, which leaves nothing to choose. */
  encoding: string | null
  lists: PlainList[]
  /** In order, with each parent before its subtasks. */
  todos: PlainTodo[]
  /** Entries that were left out, such as deleted or empty ones. */
  skipped: number
  warnings: Warning[]
}

export interface ReadOptions {
  filename?: string
  /** The answer to a `Question`. The user's setting is no answer: it says nothing of who wrote the file. */
  dateOrder?: DateOrder
  encoding?: string
  timeZone: string
  now: Date
  weekStart: WeekStart
}

export interface Question {
  option: 'dateOrder' | 'encoding'
  line: number
  value: string
  /** Each label shows how the value reads with that answer. */
  answers: { value: string; label: Text }[]
}

/** The file can be read in more than one way. Read it again with an answer in `ReadOptions`. */
export class Ambiguous extends Invalid {
  constructor(
    message: Text,
    readonly question: Question,
  ) {
    super({ [question.option]: message })
  }
}

export type Answers = Pick<ReadOptions, 'dateOrder' | 'encoding'>

/** What an import will do, or did. */
export interface Summary {
  format: ImportFormat
  encoding: string | null
  imported: number
  /** Todos that the user already has. */
  duplicates: number
  /** Entries that were left out for another reason, which a warning gives. */
  leftOut: number
  newLists: number
  warnings: Warning[]
  firstRows: { todo: Todo; depth: number; listName: string }[]
}

/** Where an import stands. */
export type Stage =
  | { name: 'asking'; message: Text; questions: Question[]; answers: Answers }
  | { name: 'ready'; summary: Summary; questions: Question[]; answers: Answers; problem?: Text }
  | { name: 'running'; summary: Summary; questions: Question[]; answers: Answers; since: number }
  | { name: 'done'; summary: Summary; newListIds: string[]; firstListId: string | null }
  | { name: 'undone'; removed: number; trashed: number }

export interface Import {
  id: string
  /** Empty if the file came without a name. */
  filename: string
  createdAt: string
  stage: Stage
}

export const nameOfFile = ({ filename }: Pick<Import, 'filename'>): Text =>
  filename || msg('import.unnamedFile')

export function describeUndo({ removed, trashed }: { removed: number; trashed: number }): Message {
  const first = msg('import.undone.removed', { count: removed })
  if (trashed === 0) return first
  return msg('import.sentences', { first, second: msg('import.undone.trashed', { count: trashed }) })
}

export type ExportList = Pick<List, 'id' | 'name' | 'inbox' | 'order' | 'sort'> & { deletedAt: number | null }

export type ExportTodo = Omit<
  Todo,
  'assigneeId' | 'completedBy' | 'subtasks' | 'subtasksDone' | 'importId' | 'importKey' | 'version'
> &
  Pick<PlainTodo, 'assignee' | 'completer'>

/** For the API and the command, which speak English. */
export const describeWarning = ({ line, message }: Warning): string =>
  line === null ? inEnglish(message) : `Line ${line}: ${inEnglish(message)}`
