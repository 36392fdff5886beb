import type { Notice } from '@/model/notice'
import type { Markup } from '../markup'
import { say, t } from '../translate'
import { Form } from './form'
import { Icon } from './icon'
import { Partial } from './partial'

/** The two live regions: one that is seen, and one for screen readers alone. */
export function Notices({ notice }: { notice?: Notice }): Markup {
  const isQuiet = notice?.tone === 'quiet'
  return (
    <>
      <div id="toast" role="status" data-lasting>
        {notice && !isQuiet && <Toast notice={notice} />}
      </div>
      <div id="announcer" role="status" class="sr-only" data-lasting>
        {isQuiet && <p>{say(notice.message)}</p>}
      </div>
    </>
  )
}

export function NoticePartial({ notice }: { notice: Notice }): Markup {
  const isQuiet = notice.tone === 'quiet'
  return (
    <Partial target={isQuiet ? '#announcer' : '#toast'} swap="innerHTML">
      {isQuiet ? <p>{say(notice.message)}</p> : <Toast notice={notice} />}
    </Partial>
  )
}

export function Toast({ notice: { message, undo, tone } }: { notice: Notice }): Markup {
  return (
    <div class={tone === 'error' ? 'notice failed' : 'notice'} role={tone === 'error' ? 'alert' : undefined}>
      {tone === 'error' && <Icon name="alert" />}
      <p>{say(message)}</p>
      {undo && (
        <Form action={undo}>
          <button type="submit">{t('actions.undo')}</button>
        </Form>
      )}
    </div>
  )
}
