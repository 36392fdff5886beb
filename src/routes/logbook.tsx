import { Heading } from '@views/parts/heading'
import { page } from '@/http/response/page'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'

export const GET = route({}, (c) => {
  const title = msg('logbook.title')
  return page(c, { title }, <Heading title={title} />)
})
