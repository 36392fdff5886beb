import { ImportPage } from '@views/transfer/import-page'
import { isHtmx } from '@/http/request/htmx'
import { redirect } from '@/http/response/flash'
import { page } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { loadViewer } from '@/lists/viewer'
import { ById } from '@/model/schemas/fields'
import { briefly } from '@/pages/long-work'
import { getImport, progressOf, startImport } from '@/transfer/import/uploads'

export const GET = route({ params: ById }, async (c, { actor, params: { id } }) => {
  const shown = await getImport(actor, id)
  const viewer = await loadViewer(actor)
  const progress = await progressOf(actor, id)
  const content = <ImportPage {...shown} viewer={viewer} progress={progress} scripted={isHtmx(c)} />
  return page(c, { title: msg('import.title'), viewer }, content)
})

export const POST = route({ params: ById }, async (c, { actor, params }) => {
  const { finished } = await startImport(actor, params.id, c.env.config.attachmentQuota)
  const logged = finished.catch((error) =>
    c.env.log.error({ id: c.get('requestId'), error }, 'import failed'),
  )
  await briefly(logged)
  return redirect(c, href('/settings/import/:id', params))
})
