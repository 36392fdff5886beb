import type { ListLayout, Sort } from '../list'
import type { Todo, TodoContent } from '../todo/todo'
import type { WeekStart } from '../user'
import type { ImportFormat } from './formats'
import type { Answers } from './questions'
import type { Warning } from './warnings'

export interface ParsedSection {
  /** Unique within the file. */
  key: string
  /** The section's id, in Tickbox's JSON. */
  id: string | null
  name: string
  order: number | null
}

export interface ParsedComment {
  text: string
  /** Only a name: it is never looked up among the users. */
  author: string | null
  /** It was written by whoever made the file. */
  mine: boolean
  createdAt: string | null
  editedAt: string | null
}

export interface ParsedAttachment {
  /** Names the folder of the zip that holds its bytes. Attachments that share a file have the same. */
  fileId: string
  filename: string
  size: number
  createdAt: string | null
}

export interface ParsedSearch {
  id: string | null
  name: string
  /** Its `listId` and `assigneeId` are those of the Tickbox that wrote the file. */
  query: string
  /** The username behind `assigneeId`. */
  assignee: string | null
  /** `assigneeId` is whoever made the file. */
  assignedToMe: boolean
  createdAt: string | null
}

export interface ParsedList {
  /** Unique within the file, where names may not be. */
  key: string
  /** The list's id, in Tickbox's JSON. */
  id: string | null
  name: string
  /** It stands for the importing user's Inbox, whatever its name. */
  inbox: boolean
  order: number | null
  sort: Sort | null
  layout: ListLayout
  muted?: boolean
  deletedAt: number | null
  /** In order. */
  sections: ParsedSection[]
}

/** A todo as a file gives it: valid for the app, and null wherever the file does not say. */
export interface ParsedTodo
  extends TodoContent,
    Pick<Todo, 'completedAt' | 'repeatStart' | 'movedFrom' | 'deletedAt'> {
  /** Unique within the file, and the same whenever that file comes again, however it was saved. */
  key: string
  /** The key that it had when its format was read as another. */
  formerKey?: string
  /** The todo's id, if this may be one of Tickbox's own exports. */
  id: string | null
  /** Always the key of one of the file's lists, and the same as the parent's. */
  listKey: string
  /** One of its list's sections. */
  sectionKey: string | null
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
  comments: ParsedComment[]
  attachments: ParsedAttachment[]
  line: number
  /** A todo.txt line as it stands, if Tickbox may have written it. That format has no ids to know it by. */
  written?: string
}

/** All that a file holds, in the same shape whatever its format. */
export interface ParsedFile {
  format: ImportFormat
  /** The code page that was assumed or chosen. Null for Unicode, which leaves nothing to choose. */
  encoding: string | null
  lists: ParsedList[]
  searches: ParsedSearch[]
  /** In order, with each parent before its subtasks. */
  todos: ParsedTodo[]
  /** Entries that were left out, such as deleted or empty ones. */
  skipped: number
  warnings: Warning[]
}

/** As much of a todo as planning an import needs. */
export type TodoOutline = Pick<
  ParsedTodo,
  | 'key'
  | 'formerKey'
  | 'id'
  | 'listKey'
  | 'sectionKey'
  | 'attachments'
  | 'parentKey'
  | 'order'
  | 'deletedAt'
  | 'assignee'
  | 'line'
  | 'written'
>

/** An attached file in an export's zip. */
export interface ArchivedFile {
  size: number
  read(): AsyncIterable<Uint8Array>
}

/** A parsed file whose todos' content stays out of the heap until it is asked for. */
export interface OutlinedFile extends Omit<ParsedFile, 'todos'>, Pick<ReadOptions, 'isUnlimited'> {
  todos: TodoOutline[]
  /** By `fileId`. Null unless it came as an export's zip. */
  files: Map<string, ArchivedFile> | null
  /** The bytes that the user's attached files may take. */
  quota: number
  /** The same todos in full, as many at a time as one transaction should save. */
  slices(): AsyncIterable<ParsedTodo[]>
}

export interface ReadOptions extends Answers {
  /** For a preview, which also asks what a program would only be warned of or refused for. */
  canAsk?: boolean
  /** For a command, which has a process to itself: the limits on an upload do not apply. */
  isUnlimited?: boolean
  filename?: string
  timeZone: string
  /** The tag of the language that labels in the notes are written in. English, if there is none. */
  language?: string
  now: Date
  weekStart: WeekStart
}
