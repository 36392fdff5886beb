import { href } from '@/http/routing/href'
import { type Markup, memoView } from '../markup'
import { Button, Form } from '../parts/form'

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
    <Form action={href('/settings/time-zone')} class="offer mt-0! mb-6" aria-label="Time zone offer">
      <p>
        <output />
      </p>
      <div class="flex gap-2">
        <Button name="timeZone">Switch</Button>
        <Button type="button" look="quiet">
          Keep mine
        </Button>
      </div>
    </Form>
  )
}
