import { NamePage, type NamePageProps } from '@views/pages/name'
import type { Ctx } from '@/http/context'
import { page } from '@/http/response/page'
import type { Problem } from './attempt'

export function showNamePage(c: Ctx, form: NamePageProps, problem?: Problem): Promise<Response> {
  return page(
    c,
    { title: form.title, status: problem?.status },
    <NamePage errors={problem?.fields} {...form} />,
  )
}
