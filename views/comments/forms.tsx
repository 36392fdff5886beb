import { href } from '@/http/routing/href'
import type { Message } from '@/i18n/message'
import type { Comment } from '@/model/comment'
import type { Todo } from '@/model/todo/todo'
import type { Markup } from '../markup'
import { Button, FieldError, Form } from '../parts/form'
import { Icon } from '../parts/icon'
import { say, t } from '../translate'

/** What was typed, and why it was not saved. */
export interface CommentDraft {
  text: string
  error: Message
}

interface FormProps {
  /** The page to come back to. */
  here: string
  draft?: CommentDraft
}

/** The script empties the field when it is sent, and nothing else ever touches it. */
export function NewComment({ todo, here, draft }: FormProps & { todo: Todo }): Markup {
  return (
    <Form id="comment-form" class="commenting" action={href('/todos/:id/comments', todo)} hx-morph-skip>
      <input type="hidden" name="from" value={here} />
      <TextField label={t('comments.write')} text="" draft={draft} />
      <Button look="primary">{t('comments.add')}</Button>
    </Form>
  )
}

/** The author's own controls. A saved comment gets a new element, which is closed. */
export function OwnComment({ comment, here }: { comment: Comment; here: string }): Markup {
  return (
    <details id={`edit-${comment.id}-${comment.editedAt ?? ''}`}>
      <summary class="btn btn-ghost btn-square" aria-label={t('comments.options')}>
        <Icon name="pencil" />
      </summary>
      <CommentEditor comment={comment} here={here} />
    </details>
  )
}

export function CommentEditor({
  comment,
  here,
  draft,
}: FormProps & { comment: Pick<Comment, 'id' | 'text'> }): Markup {
  return (
    <Form class="commenting" action={href('/comments/:id', comment)}>
      <input type="hidden" name="from" value={here} />
      <TextField label={t('comments.yours')} text={comment.text} draft={draft} />
      <Button look="quiet" formaction={href('/comments/:id/delete', comment)} formnovalidate>
        {t('comments.delete')}
      </Button>
      <Button look="primary">{t('actions.save')}</Button>
    </Form>
  )
}

function TextField({ label, text, draft }: { label: string; text: string; draft?: CommentDraft }): Markup {
  return (
    <div class="field">
      <textarea
        class="textarea"
        name="text"
        rows={1}
        dir="auto"
        required
        placeholder={label}
        aria-label={label}
        aria-invalid={draft && 'true'}
        aria-describedby={draft && 'comment-error'}
        autofocus={!!draft}
      >
        {/* A browser drops a textarea's first line break, so it is given one to drop. */}
        {`\n${draft?.text ?? text}`}
      </textarea>
      {draft && <FieldError id="comment-error">{say(draft.error)}</FieldError>}
    </div>
  )
}
