import { href } from '@/http/routing/href'
import type { Text } from '@/i18n/message'
import type { Todo } from '@/model/todo/todo'
import type { Markup, Parent } from '../markup'
import { Button, FieldError, Form } from '../parts/form'
import { Heading } from '../parts/heading'
import { Partial } from '../parts/partial'
import { say, t } from '../translate'

interface PanelProps {
  todo: Todo
  /** The page that the row is on, to go back to. */
  from: string
}

/** With no script, a row's panel is a page of its own. */
export function PanelPage({ todo, from, children }: PanelProps & Parent): Markup {
  return (
    <>
      <Heading title={todo.title} back={{ href: from, label: t('actions.back') }} />
      {children}
    </>
  )
}

interface RenameProps extends PanelProps {
  /** A title that was refused. If it is blank, the old one comes back. */
  typed?: string
  error?: Text
}

/** Takes the place of the panel that is open. */
export function RenameRefused(props: RenameProps): Markup {
  return (
    <Partial target={`.row[id$="${props.todo.id}"] > .renaming`} swap="outerHTML">
      <RenamePanel {...props} />
    </Partial>
  )
}

export function RenamePanel({ todo, from, typed, error }: RenameProps): Markup {
  return (
    <div class="panel renaming" hx-morph-skip>
      <Form action={href('/todos/:id/rename', todo)}>
        <input type="hidden" name="from" value={from} />
        <input type="hidden" name="base" value={todo.title} />
        <input
          class="input"
          name="title"
          value={typed?.trim() || todo.title}
          aria-label={t('fields.title')}
          aria-invalid={error && 'true'}
          aria-describedby={error && 'rename-error'}
          autocomplete="off"
          dir="auto"
          autofocus
        />
        <Button look="primary">{t('actions.save')}</Button>
        <a href={from} class="btn btn-ghost" hx-boost="false" data-close>
          {t('actions.cancel')}
        </a>
      </Form>
      {error && <FieldError id="rename-error">{say(error)}</FieldError>}
    </div>
  )
}
