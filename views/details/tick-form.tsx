import type { Todo } from '@/model/todo/todo'
import type { Markup } from '../markup'
import { Form } from '../parts/form'
import { Tick, tickHref } from '../todos/row'
import { openHref } from '../todos/view-href'
import type { DetailsProps } from './props'

/** Ticks the open todo, or one of its subtasks. */
export function TickForm({
  todo,
  from,
  editable,
  subtask = todo,
}: DetailsProps & { subtask?: Todo }): Markup {
  return (
    <Form action={tickHref(subtask)}>
      <input type="hidden" name="from" value={openHref(todo.id, from)} />
      <Tick todo={subtask} editable={editable} />
    </Form>
  )
}
