import type { Markup, Parent } from '../markup'
import { t } from '../translate'

/** A secret that is shown once. It stays while the page catches up around it. */
export function Secret({ label, value, children }: Parent & { label: string; value?: string }): Markup {
  return (
    <div id="secret" role="status" data-lasting>
      {value && (
        <div class="secret">
          <CopyField id="secret-value" label={label} value={value} />
          <p class="text-sm">{children}</p>
        </div>
      )}
    </div>
  )
}

export function CopyField({ id, label, value }: { id: string; label: string; value: string }): Markup {
  return (
    <>
      <label for={id}>{label}</label>
      <div class="flex gap-2">
        <input id={id} class="input font-mono" dir="ltr" readonly value={value} />
        <button type="button" class="btn scripted" data-copy data-copied={t('actions.copied')}>
          {t('actions.copy')}
        </button>
      </div>
    </>
  )
}
