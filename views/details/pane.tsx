import type { Child } from 'hono/jsx'
import { href } from '@/http/routing/href'
import type { Text } from '@/i18n/message'
import type { Comment } from '@/model/comment'
import { canEdit, nameOfList } from '@/model/list'
import { sectionOf } from '@/model/section'
import { formOf } from '@/model/todo/form'
import type { Todo } from '@/model/todo/todo'
import type { Page } from '@/model/view'
import { listOf, membersIn } from '@/model/viewer'
import { KeptComments } from '../comments/comment'
import { type CommentDraft, NewComment } from '../comments/forms'
import type { Markup, Parent } from '../markup'
import { Button, Form } from '../parts/form'
import { Icon } from '../parts/icon'
import { Menu } from '../parts/menu'
import { iconOf } from '../parts/nav-link'
import { Partial } from '../parts/partial'
import type { Draft } from '../todos/composer'
import { listHref, openHref } from '../todos/view-href'
import { say, t } from '../translate'
import { Properties } from './properties'
import type { DetailsProps } from './props'
import { Subtasks } from './subtasks'
import { Notes, Subject, TextForms } from './text'

export interface PaneProps extends Parent, Omit<DetailsProps, 'editable' | 'form'> {
  /** The name of the view beside it. */
  fromTitle: Text
  form?: DetailsProps['form']
  parent?: Todo
  subtasks: Page
  /** For the field that adds a subtask. */
  draft?: Draft
  /** Its notes, formatted. The service worker has no Markdown parser. */
  notes?: Child
  /** Its files, which the service worker does not have either. */
  attachments?: Child
  /** Nor these: what its reminders' chip unfolds, and Snooze. */
  reminderForms?: Child
  snooze?: Child
  /** For the field that adds a comment. */
  comment?: CommentDraft
  /** The comments that a device has. The server sends them among the activity. */
  thread?: Comment[]
}

/** An open todo: beside its view on a wide screen, and over it on a narrow one. Its children come last. */
export function Pane(props: PaneProps): Markup {
  const { viewer, todo, from, parent, form = formOf(todo), refused } = props
  const details = { viewer, todo, from, form, refused, editable: canEdit(listOf(viewer, todo.listId)) }
  const hasUnsentComment = viewer.unsent?.some(({ todoId, kind }) => todoId === todo.id && kind === 'comment')
  return (
    <section id="pane" aria-label={t('details.title')} tabindex={-1} data-here={openHref(todo.id, from)}>
      <Header {...details} fromTitle={props.fromTitle} />
      {parent && (
        <a href={openHref(parent.id, from)} class="back">
          <Icon name="subtasks" />
          <bdi class="truncate">{parent.title}</bdi>
        </a>
      )}
      <Subject {...details}>
        <div id={`snooze-${todo.id}`} hx-morph-skip-children={props.children ? undefined : ''}>
          {props.snooze}
        </div>
      </Subject>
      <Properties {...details} members={membersIn(viewer, todo.listId)} reminderForms={props.reminderForms} />
      <Notes {...details}>{props.notes}</Notes>
      <div id="attachments" hx-morph-skip-children={props.attachments ? undefined : ''}>
        {props.attachments}
      </div>
      {details.editable && <TextForms {...details} />}
      {(details.editable || todo.subtasks > 0) && (
        <Subtasks {...details} page={props.subtasks} draft={props.draft} />
      )}
      {/* The service worker has no activity, and leaves what the server sent unless it has a comment to add. */}
      <div id="pane-end" hx-morph-skip-children={props.children || hasUnsentComment ? undefined : ''}>
        {props.children}
        {props.thread && <KeptComments viewer={viewer} comments={props.thread} />}
      </div>
      {details.editable && <NewComment todo={todo} here={openHref(todo.id, from)} draft={props.comment} />}
    </section>
  )
}

export const ClosePane = (): Markup => <Partial target="#pane" swap="delete" />

function Header({ fromTitle, ...details }: DetailsProps & { fromTitle: Text }): Markup {
  const { viewer, todo, from, editable } = details
  const list = listOf(viewer, todo.listId)
  const section = sectionOf(viewer, todo)
  return (
    <header class="flex items-center gap-1 text-muted text-sm">
      <a href={from} class="back leave lg:hidden">
        <Icon name="back" />
        <bdi class="truncate">{say(fromTitle)}</bdi>
      </a>
      {list && (
        <a href={listHref(list)} class="back gap-2 max-lg:hidden">
          <Icon name={iconOf(list)} />
          <bdi class="truncate">
            {section
              ? t('sections.path', { list: nameOfList(list), section: section.name })
              : say(nameOfList(list))}
          </bdi>
        </a>
      )}
      <p id="save-state" aria-live="polite">
        {editable ? <SaveState {...details} /> : t('details.viewOnly')}
      </p>
      {editable && <Actions {...details} />}
      <a href={from} class="leave btn btn-ghost btn-square max-lg:hidden" aria-label={t('actions.close')}>
        <Icon name="close" />
      </a>
    </header>
  )
}

/** The stylesheet shows the one that is true. */
function SaveState({ viewer, todo }: DetailsProps): Markup {
  const isUnsent = viewer.unsent?.some(({ todoId }) => todoId === todo.id)
  const unsent = viewer.offline ? t('todo.waiting') : t('details.saving')
  return (
    <>
      <span class="saved scripted">
        {!isUnsent && <Icon name="check" />}
        {isUnsent ? unsent : t('details.saved')}
      </span>
      <span class="saving">{t('details.saving')}</span>
      <span class="unsaved text-error">{t('details.unsaved')}</span>
    </>
  )
}

function Actions({ todo, from }: DetailsProps): Markup {
  const move = href('/todos/:id/move', todo)
  return (
    <Menu label={t('details.actions')} icon="more" iconOnly>
      <Form action={href('/todos/:id', todo)} class="text-base-content">
        <input type="hidden" name="from" value={openHref(todo.id, from)} />
        {todo.parentId && (
          <>
            <Button look="quiet" name="parentId" value="">
              <Icon name="list" />
              {t('details.promote')}
            </Button>
            <Button look="quiet" formaction={move} name="direction" value="up">
              <Icon name="up" />
              {t('details.moveUp')}
            </Button>
            <Button look="quiet" formaction={move} name="direction" value="down">
              <Icon name="down" />
              {t('details.moveDown')}
            </Button>
          </>
        )}
        <Button look="quiet" formaction={href('/todos/:id/duplicate', todo)}>
          <Icon name="copy" />
          {t('actions.duplicate')}
        </Button>
        <button
          type="submit"
          class="delete btn btn-ghost text-error"
          formaction={href('/todos/:id/delete', todo)}
          aria-label={t('todo.delete', { title: todo.title })}
        >
          <Icon name="trash" />
          {t('actions.delete')}
        </button>
      </Form>
    </Menu>
  )
}
