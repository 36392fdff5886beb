import { href } from '@/http/routing/href'
import { msg } from '@/i18n/message'
import { findLinks } from '@/model/todo/links'
import type { Markup, Parent } from '../markup'
import { Button, controlOf, FieldError, Form } from '../parts/form'
import { Toast } from '../parts/toast'
import { excerpt } from '../todos/notices'
import { openHref } from '../todos/view-href'
import { say, t } from '../translate'
import { ExternalLink, PlainNotes } from './links'
import type { DetailsProps } from './props'
import { TickForm } from './tick-form'

// The title and the notes, which are edited where they stand.

type FieldProps = DetailsProps & { name: 'title' | 'notes' }

export function Subject({ children, ...props }: DetailsProps & Parent): Markup {
  const { todo, editable } = props
  const links = findLinks(todo.title).filter(({ isLink }) => isLink)
  const classes = [todo.completedAt && 'done', todo.title.length > 100 && 'long'].filter(Boolean)
  return (
    <div class="subject">
      <TickForm {...props} />
      <div class="min-w-0 grow">
        <h1 dir="auto" class={classes.join(' ') || undefined}>
          {editable ? <TextArea {...props} name="title" /> : todo.title}
        </h1>
        <Problem {...props} name="title" />
        {links.map(({ text }) => (
          <p class="aside mt-0 truncate leading-8">
            <ExternalLink to={text}>{text.replace(/^https?:\/\//i, '')}</ExternalLink>
          </p>
        ))}
      </div>
      {children}
    </div>
  )
}

/** The field lies under the formatted notes, and takes their place while it is being edited. */
export function Notes({ children, ...props }: DetailsProps & Parent): Markup {
  const { todo, editable } = props
  return (
    <>
      <div id="notes">
        {editable && <TextArea {...props} name="notes" />}
        {todo.notes.trim() && (
          <div
            id={`notes-${checksum(todo.notes)}`}
            class="notes"
            dir="auto"
            hx-morph-skip-children={children ? undefined : ''}
          >
            {children ?? <PlainNotes text={todo.notes} />}
          </div>
        )}
      </div>
      <Problem {...props} name="notes" />
    </>
  )
}

/** With it in their id, the service worker's plain notes replace the server's formatted ones only if the text differs. */
const checksum = (text: string): number =>
  [...text].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) >>> 0, 0)

/** With no script, both fields go with the Save button. The script sends each by itself, with the second form. */
export function TextForms({ todo, from, form, refused }: DetailsProps): Markup {
  const { title, notes } = form.base
  const error = refused?.part === 'text' && refused.errors.form
  const leftBehind = msg('details.leftUnsaved', { title: excerpt(todo.title) })
  return (
    <>
      <Form
        id="edit-text"
        action={href('/todos/:id', todo)}
        class="unscripted mt-2 grid justify-items-start gap-2"
      >
        <input type="hidden" name="from" value={openHref(todo.id, from)} />
        <input type="hidden" name="base" value={JSON.stringify({ title, notes })} />
        {error && <FieldError>{say(error)}</FieldError>}
        <Button look="primary">{t('actions.save')}</Button>
      </Form>
      <div id="editing" class="notice">
        <p>{t('details.saveFirst')}</p>
        <a href={openHref(todo.id, from)}>{t('actions.discard')}</a>
      </div>
      <Form id="autosave" action={href('/todos/:id', todo)}>
        <input type="hidden" name="part" value="text" />
        <template>
          <Toast notice={{ message: leftBehind, tone: 'error' }} />
        </template>
      </Form>
    </>
  )
}

function TextArea({ name, todo, form, refused }: FieldProps): Markup {
  const label = t(`fields.${name}`)
  return (
    <textarea
      {...controlOf({ label, name, errors: refused?.errors })}
      form="edit-text"
      aria-label={label}
      placeholder={name === 'notes' ? t('details.addNotes') : label}
      rows={name === 'notes' ? 4 : Math.ceil(form.title.length / 28) || 1}
      enterkeyhint={name === 'title' ? 'done' : undefined}
      autocomplete="off"
      dir="auto"
      data-autosave
      data-unsaved={form[name] === todo[name] ? undefined : ''}
    >
      {/* A browser drops a textarea's first line break, so it is given one to drop. */}
      {`\n${form[name]}`}
    </textarea>
  )
}

/** It lasts until the user has dealt with it. */
function Problem({ name, refused }: FieldProps): Markup {
  const error = refused?.errors[name]
  return (
    <div id={`about-${name}`} data-lasting>
      {error && (
        <div class="my-2 flex flex-wrap gap-2 rounded-xl bg-base-200 p-3 *:first:w-full">
          <FieldError>{say(error)}</FieldError>
          {refused.conflicts.includes(name) && (
            <button type="button" class="btn scripted" name={name} data-resolve="keep">
              {t('details.keepMine')}
            </button>
          )}
          <button type="button" class="btn scripted" name={name} data-resolve="discard">
            {t('details.discard')}
          </button>
        </div>
      )}
    </div>
  )
}
