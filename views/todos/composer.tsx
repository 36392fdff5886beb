import { href } from '@/http/routing/href'
import type { Text } from '@/i18n/message'
import type { Markup } from '../markup'
import { memoView } from '../memo-view'
import { Sending } from '../offline/sending'
import { Button, FieldError, Form } from '../parts/form'
import { Icon } from '../parts/icon'
import { Partial } from '../parts/partial'
import { rich, say, t } from '../translate'

/** Text to start the add field with, and why it has not been added. */
export interface Draft {
  title: string
  error?: Text
}

/** In Upcoming, the day that a todo is added on, and whether the user has just pressed its +. */
export interface ComposerDay {
  name: Text
  isAsked: boolean
}

interface ComposerProps {
  /** The page that it is on. */
  from: string
  listId?: string
  /** Not while a todo is open beside it. */
  autofocus: boolean
  draft?: Draft
  day?: ComposerDay
  /** The name of the section whose + the user has pressed. */
  section?: string
}

export const Composer = memoView(
  ({ from, listId, autofocus, draft, day, section }: ComposerProps) => (
    <>
      <Form id="composer" action={href('/todos')} hx-morph-skip>
        <input type="hidden" name="from" value={from} />
        {listId && <input type="hidden" name="listId" value={listId} />}
        <div class="box">
          <Icon name="plus" />
          <input
            id="new-todo"
            name="title"
            value={draft?.title}
            aria-label={t('composer.newTodo')}
            aria-describedby="new-error"
            aria-invalid={draft?.error && 'true'}
            aria-autocomplete="list"
            placeholder={section ? t('sections.addTo', { name: section }) : placeholderFor(day)}
            data-asked={day?.isAsked || section ? '' : undefined}
            autocomplete="off"
            enterkeyhint="done"
            dir="auto"
            autofocus={autofocus}
          />
          <Button look="primary">{t('composer.add')}</Button>
          <div
            id="chips"
            hx-get={href('/todos/preview')}
            hx-trigger="input from:#new-todo delay:150ms"
            hx-include="#composer"
            hx-sync="this:replace"
          />
        </div>
        <div id="new-error">{draft?.error && <FieldError>{say(draft.error)}</FieldError>}</div>
        <div id="unsent" />
        <Templates />
      </Form>
      {/* The script posts this to reopen a suggested todo. */}
      <Form id="reopen" action={from} hidden />
    </>
  ),
  ({ from, listId }) => `${listId} ${from}`,
)

function placeholderFor(day?: ComposerDay): string {
  return day ? t('planner.addOn', { day: day.name }) : t('composer.addTodo')
}

/** The script fills in the `output`s. */
function Templates(): Markup {
  return (
    <>
      <template id="paste-offer">
        <div class="offer">
          <p>{rich('composer.pasted', { lines: <output /> })}</p>
          <button type="button" class="btn btn-primary" value="each">
            {t('composer.addEach')}
          </button>
          <button type="button" class="btn btn-ghost" value="joined">
            {t('composer.keepAsOne')}
          </button>
        </div>
      </template>
      <template id="sending-todo">
        <li class="row stand-in">
          <span class="tick" />
          <div class="text">
            <output class="title" dir="auto" role="none" />
            <Sending takesLine />
          </div>
        </li>
      </template>
      <template id="unsent-todo">
        <div class="offer">
          <p>{rich('composer.notAdded', { title: <output dir="auto" /> })}</p>
          <button type="button" class="btn" value="retry">
            {t('actions.tryAgain')}
          </button>
          <button type="button" class="btn btn-ghost" value="discard">
            {t('actions.discard')}
          </button>
        </div>
      </template>
    </>
  )
}

export function ComposerError({ error }: { error: Text }): Markup {
  return (
    <Partial target="#new-error" swap="innerHTML">
      <FieldError>{say(error)}</FieldError>
    </Partial>
  )
}
