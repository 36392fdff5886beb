import { ImportsPage } from '@views/transfer/imports-page'
import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
import { UPLOAD_BYTES, uploadOf } from '@/http/request/upload'
import { redirect } from '@/http/response/flash'
import { page } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { attempt, type Problem } from '@/pages/attempt'
import { recentImports } from '@/transfer/import/records'
import { receiveUpload } from '@/transfer/import/uploads'

export const GET = route({}, (c, { actor }) => show(c, actor))

export const POST = route({ upload: UPLOAD_BYTES, stream: true }, (c, { actor }) =>
  attempt(
    c,
    async () => {
      const id = await receiveUpload(actor, await uploadOf(c), c.env.config.attachmentQuota)
      return redirect(c, href('/settings/import/:id', { id }))
    },
    (problem) => show(c, actor, problem),
  ),
)

async function show(c: Ctx, actor: Actor, problem?: Problem): Promise<Response> {
  const content = (
    <ImportsPage user={actor.user} imports={await recentImports(actor)} problem={problem?.message} />
  )
  return page(c, { title: msg('import.title'), status: problem?.status }, content)
}
