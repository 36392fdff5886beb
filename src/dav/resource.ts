import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
import type { ResourceTarget } from './target'

type Handler = (c: Ctx, actor: Actor, target: ResourceTarget) => Promise<Response>

/** GET, PUT, DELETE and MOVE of one todo. GET also answers HEAD. */
export const RESOURCE_METHODS: Record<string, Handler> = {}
