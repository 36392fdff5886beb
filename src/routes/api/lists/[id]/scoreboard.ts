import * as z from 'zod'
import { scoreboard } from '@/activity/scoreboard'
import { sendPaged } from '@/api/paging'
import { route } from '@/http/routing/route'
import { Paging } from '@/model/schemas/api'
import { ByListId, Id } from '@/model/schemas/fields'
import { PERIODS } from '@/model/sharing'

const Score = z.object({ userId: Id, username: z.string().nullable(), completed: z.int() })

export const GET = route(
  {
    surface: 'api',
    summary: 'Who completed the most, best first',
    params: ByListId,
    query: Paging.extend({ period: z.enum(PERIODS).default('week') }),
    returns: { 200: Score.array() },
  },
  async (c, input) =>
    sendPaged(
      c,
      await scoreboard(input.actor, input.params.id, input.query.period),
      ({ userId }) => userId,
      input,
    ),
)
