import { Shortcuts, ShortcutsDialog } from '@views/pages/shortcuts'
import { Heading } from '@views/parts/heading'
import { BACK_TO_SETTINGS } from '@views/settings/settings-page'
import { wantsPart } from '@/http/request/htmx'
import { page } from '@/http/response/page'
import { route } from '@/http/routing/route'

const title = 'Keyboard shortcuts'

export const GET = route({}, (c) => {
  const whole = (
    <>
      <Heading
        title={title}
        about="They need JavaScript, and can be switched off in Settings."
        back={BACK_TO_SETTINGS}
      />
      <Shortcuts />
    </>
  )
  return page(c, { title }, wantsPart(c) ? <ShortcutsDialog /> : whole)
})
