import { ShortcutsDialog, ShortcutsPage } from '@views/pages/shortcuts'
import { wantsPart } from '@/http/request/htmx'
import { page } from '@/http/response/page'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'

export const GET = route({}, (c) =>
  page(c, { title: msg('titles.shortcuts') }, wantsPart(c) ? <ShortcutsDialog /> : <ShortcutsPage />),
)
