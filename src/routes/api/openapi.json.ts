import { originOf } from '@/http/addresses'
import { openApi } from '@/http/openapi'
import { sendJson } from '@/http/send'
import { route } from '@/routing/route'
import { VERSION } from '@/version'

export const GET = route(
  { summary: 'This document', access: 'visitor', returns: { 200: 'application/json' } },
  (c) => sendJson(c, openApi(c.env.routes, originOf(c), VERSION)),
)
