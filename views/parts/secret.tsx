import type { Markup, Parent } from '../markup'
import { t } from '../translate'

/** A secret that is shown once. It stays while the page catches up around it. */
export function Secret({ label, value, children }: Parent & { label: string; value?: string }): Markup {
  return (
    <div id="secret" role="status" data-lasting>
      {value && (
        <div class="secret">
          <label for="secret-value">{label}</label>
          <div class="flex gap-2">
            <input id="secret-value" class="input font-mono" readonly value={value} />
            <button type="button" class="btn scripted" data-copy data-copied={t('actions.copied')}>
              {t('actions.copy')}
            </button>
          </div>
          <p class="text-sm">{children}</p>
        </div>
      )}
    </div>
  )
}
