import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { ById } from '@/model/schemas/fields'
import { AnswerFields } from '@/model/schemas/transfer'
import { answerQuestions } from '@/transfer/import/uploads'

export const POST = route(
  { stream: true, params: ById, body: AnswerFields },
  async (c, { actor, params, body }) => {
    await answerQuestions(actor, params.id, body, c.env.config.attachmentQuota)
    return redirect(c, href('/settings/import/:id', params))
  },
)
