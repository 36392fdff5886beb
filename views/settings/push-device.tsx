import { PUSH_STATES } from '@/model/push'
import type { Markup } from '../markup'
import { Button } from '../parts/form'
import { t } from '../translate'

/** Only the browser knows where this device stands, so the script picks what to show. */
export function PushDevice(): Markup {
  return (
    <div id="push-device" class="text-sm" hx-morph-skip>
      <p class="unscripted">{t('push.needsScript')}</p>
      <div role="status">
        {PUSH_STATES.map((state) => (
          <p data-when={state} hidden>
            {t(`push.state.${state}`)}
          </p>
        ))}
      </div>
      <div data-when="off failed" class="mt-2" hidden>
        <Button type="button">{t('push.turnOn')}</Button>
      </div>
    </div>
  )
}
