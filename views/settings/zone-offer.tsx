import { href } from '@/http/routing/href'
import type { Markup } from '../markup'
import { memoView } from '../memo-view'
import { Button, Form } from '../parts/form'
import { rich, t } from '../translate'

/** Only the browser knows its zone, so the script fills the form in and shows it. */
export const ZoneOffer = memoView(
  () => (
    <>
      <div id="zone-offer" hx-morph-skip />
      <template id="zone-offer-form">
        <ZoneForm />
      </template>
    </>
  ),
  () => '',
)

function ZoneForm(): Markup {
  return (
    <Form action={href('/settings/time-zone')} class="offer mt-0! mb-6" aria-label={t('zoneOffer.title')}>
      <p>
        <output>
          {rich('zoneOffer.differs', {
            device: <span data-device-zone />,
            account: <span data-account-zone />,
          })}
        </output>
      </p>
      <div class="flex gap-2">
        <Button name="timeZone">{t('zoneOffer.accept')}</Button>
        <Button type="button" look="quiet">
          {t('zoneOffer.decline')}
        </Button>
      </div>
    </Form>
  )
}
