import { JobPage } from '@views/pages/job'
import * as z from 'zod'
import { isHtmx } from '@/http/request/htmx'
import { localPath, requestedPath } from '@/http/request/urls'
import { redirectPage } from '@/http/response/flash'
import { page } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { getJob } from '@/jobs/jobs'
import { ById } from '@/model/schemas/fields'

const Back = z.object({ back: z.string().optional() })

export const GET = route({ params: ById, query: Back }, async (c, { actor, params, query }) => {
  const { notice, done, total } = await getJob(actor, params.id)
  const back = localPath(c, query.back) ?? href('/')
  if (notice) return redirectPage(c, back, notice)
  const content = <JobPage {...{ done, total, back }} here={requestedPath(c)} scripted={isHtmx(c)} />
  return page(c, { title: msg('jobs.title') }, content)
})
