import type { FieldErrors } from '@/model/errors'
import type { Part, TodoForm } from '@/model/todo/form'
import type { Todo } from '@/model/todo/todo'
import type { Viewer } from '@/model/viewer'

/** What every part of the pane is given. */
export interface DetailsProps {
  viewer: Viewer
  todo: Todo
  /** The address of the view beside it. */
  from: string
  editable: boolean
  /** What its fields hold: the todo's values, or what was typed and refused. */
  form: TodoForm
  refused?: Refused
}

export interface Refused {
  /** The form that was sent. */
  part: Part
  errors: FieldErrors
  /** The fields that someone else changed first. */
  conflicts: string[]
}
