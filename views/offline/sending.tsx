import type { Markup } from '../markup'
import { t } from '../translate'

/** A plain new todo says it under its title. Any other row says it in a corner, so as to keep its height. */
export function Sending({ takesLine }: { takesLine: boolean }): Markup {
  return (
    <p class={takesLine ? 'facts own-line' : 'facts corner'}>
      <span class="waiting sending">{t('todo.sending')}</span>
    </p>
  )
}
