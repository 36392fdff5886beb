import { sendPaged } from '@/api/paging'
import { route } from '@/http/routing/route'
import { getMembers } from '@/lists/members'
import { ApiMember, Paging } from '@/model/schemas/api'
import { ByListId } from '@/model/schemas/fields'

export const GET = route(
  {
    surface: 'api',
    summary: "List a list's members",
    params: ByListId,
    query: Paging,
    returns: { 200: ApiMember.array() },
  },
  async (c, input) =>
    sendPaged(c, await getMembers(input.actor, input.params.id), ({ userId }) => userId, input),
)
