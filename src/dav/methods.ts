import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
import { msg } from '@/i18n/message'
import { NotFound } from '@/model/errors'
import { RESOURCE_METHODS } from './resource'
import { targetOf } from './target'

export async function answerDav(c: Ctx, actor: Actor): Promise<Response> {
  const target = await targetOf(actor, c.req.url)
  const handler = RESOURCE_METHODS[c.req.method === 'HEAD' ? 'GET' : c.req.method]
  if (target.kind === 'resource' && handler) return handler(c, actor, target)
  throw new NotFound(msg('refusals.request.notFound'))
}
