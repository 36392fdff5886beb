import { ScoreboardPage } from '@views/lists/scoreboard-page'
import { scoreboard } from '@/activity/scoreboard'
import { page } from '@/http/response/page'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { getList } from '@/lists/queries'
import { nameOfList } from '@/model/list'
import { ByListId } from '@/model/schemas/fields'

export const GET = route({ params: ByListId }, async (c, { actor, params }) => {
  const list = await getList(actor, params.id)
  const scores = {
    week: await scoreboard(actor, list.id, 'week'),
    month: await scoreboard(actor, list.id, 'month'),
  }
  return page(
    c,
    { title: msg('titles.scoreboard', { name: nameOfList(list) }) },
    <ScoreboardPage list={list} scores={scores} />,
  )
})
