import { AnswerFields } from '@/http/files'
import { redirect } from '@/http/flash'
import { ById } from '@/model/schemas'
import { href } from '@/routing/href'
import { route } from '@/routing/route'
import { answerQuestions } from '@/transfer/uploads'

export const POST = route(
  { stream: true, params: ById, body: AnswerFields },
  async (c, { actor, params, body }) => {
    await answerQuestions(actor, params.id, body)
    return redirect(c, href('/settings/import/:id', params))
  },
)
