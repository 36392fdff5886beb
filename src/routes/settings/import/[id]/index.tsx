import { setTimeout } from 'node:timers/promises'
import { ImportPage } from '@views/transfer/import-page'
import { isHtmx } from '@/http/request/htmx'
import { redirect } from '@/http/response/flash'
import { page } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { loadViewer } from '@/lists/viewer'
import { ById } from '@/model/schemas/fields'
import { getImport, progressOf, startImport } from '@/transfer/import/uploads'

/** An import that ends within this goes straight to its result. */
const SHORT_MS = 1000

export const GET = route({ params: ById }, async (c, { actor, params: { id } }) => {
  const shown = await getImport(actor, id)
  const viewer = await loadViewer(actor)
  const content = <ImportPage {...shown} viewer={viewer} saved={progressOf(id)} scripted={isHtmx(c)} />
  return page(c, { title: msg('import.title'), viewer }, content)
})

export const POST = route({ params: ById }, async (c, { actor, params }) => {
  const { finished } = await startImport(actor, params.id)
  const logged = finished.catch((error) =>
    c.env.log.error({ id: c.get('requestId'), error }, 'import failed'),
  )
  await Promise.race([logged, setTimeout(SHORT_MS, undefined, { ref: false })])
  return redirect(c, href('/settings/import/:id', params))
})
