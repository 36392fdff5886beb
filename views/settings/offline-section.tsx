import type { Markup } from '../markup'
import { Section } from '../parts/heading'
import { t } from '../translate'

/** The script says on `<html>` whether the browser took the worker, and the stylesheet picks the sentence. */
export function OfflineSection({ secure }: { secure: boolean }): Markup {
  return (
    <Section title={t('settings.offline.title')}>
      {secure ? (
        <div class="text-sm">
          <p class="with-worker">{t('settings.offline.on')}</p>
          <p class="without-worker">{t('settings.offline.needsWorker')}</p>
        </div>
      ) : (
        <p class="text-sm">{t('settings.offline.needsHttps')}</p>
      )}
    </Section>
  )
}
