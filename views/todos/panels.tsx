import { href } from '@/http/routing/href'
import type { Text } from '@/i18n/message'
import type { Todo } from '@/model/todo/todo'
import type { Markup, Parent } from '../markup'
import { Action, Button, FieldError, Form } from '../parts/form'
import { Heading } from '../parts/heading'
import { Icon } from '../parts/icon'
import { Partial } from '../parts/partial'
import { say, t } from '../translate'
import { PickDay, QuickDays } from './reschedule'
import { rowId } from './row'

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
    <Partial target={`#${rowId(props.todo.id)} > .panel`} swap="outerHTML">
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

export function OptionsPanel({
  todo,
  from,
  movable,
  offline,
}: PanelProps & { movable: boolean; offline?: boolean }): Markup {
  const origin = <input type="hidden" name="from" value={from} />
  const reschedule = href('/todos/:id/reschedule', todo)
  return (
    <div class="panel" hx-morph-skip>
      {offline ? (
        <p class="muted text-sm">{t('todo.datesOffline')}</p>
      ) : (
        <div class="choices">
          <Form action={reschedule} aria-label={t('actions.reschedule')}>
            {origin}
            <QuickDays />
          </Form>
          <Form action={reschedule}>
            {origin}
            <PickDay value={todo.dueDate ?? undefined} />
          </Form>
        </div>
      )}
      <div class="choices">
        {movable && (
          <Form action={href('/todos/:id/move', todo)} data-stays>
            {origin}
            <Button look="quiet" name="direction" value="up">
              <Icon name="up" />
              {t('todo.moveUp')}
            </Button>
            <Button look="quiet" name="direction" value="down">
              <Icon name="down" />
              {t('todo.moveDown')}
            </Button>
          </Form>
        )}
        <a href={href('/todos/:id/rename', todo, { query: { from } })} class="btn btn-ghost" data-opens-panel>
          <Icon name="pencil" />
          {t('actions.rename')}
        </a>
        <Action
          to={href('/todos/:id/delete', todo)}
          look="quiet"
          name="from"
          value={from}
          aria-label={t('todo.delete', { title: todo.title })}
        >
          <Icon name="trash" />
          {t('actions.delete')}
        </Action>
      </div>
    </div>
  )
}
