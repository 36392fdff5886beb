import { openApi } from '@/api/openapi'
import { originOf } from '@/http/request/urls'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { VERSION } from '@/version'

export const GET = route(
  { surface: 'api', summary: 'This document', access: 'visitor', returns: { 200: 'application/json' } },
  (c) => sendJson(c, openApi(c.env.routes, originOf(c), VERSION)),
)
