import { type Message, msg, type Text } from '@/i18n/message'
import type { Todo } from '../todo/todo'
import type { ImportFormat } from './formats'
import type { Answers, Question } from './questions'
import type { Warning } from './warnings'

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
  /** Older versions' summaries lack these two. */
  newSections?: number
  newSearches?: number
  warnings: Warning[]
  firstRows: { todo: Todo; depth: number; listName: Text }[]
}

export function addsNothing({ imported, newLists, newSections = 0, newSearches = 0 }: Summary): boolean {
  return imported + newLists + newSections + newSearches === 0
}

/** What an import makes besides todos, which carry its id. */
export interface Created {
  newListIds: string[]
  newSectionIds?: string[]
  newSearchIds?: string[]
}

interface Preview {
  name: 'ready'
  summary: Summary
  questions: Question[]
  answers: Answers
  problem?: Text
}

/** Where an import stands. It is stored as JSON, so older versions' stages must keep showing. */
export type Stage =
  | { name: 'asking'; message: Text; questions: Question[]; answers: Answers }
  | Preview
  /** `preview` is what an upload goes back to if it fails. */
  | ({ name: 'running'; listIds: string[]; preview?: Preview } & Created)
  | ({ name: 'done'; summary: Summary; firstListId: string | null } & Created)
  | { name: 'undone'; removed: number; trashed: number }

export type StageNamed<Name extends Stage['name']> = Extract<Stage, { name: Name }>

/** Whether it can still be answered, or cancelled. */
export const isOpen = (stage: Stage): stage is StageNamed<'asking' | 'ready'> =>
  stage.name === 'asking' || stage.name === 'ready'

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
