import type { List } from '@/model/list'
import { nameOfList } from '@/model/list'
import { type Period, rankOf, type Score } from '@/model/sharing'
import type { Markup } from '../markup'
import { Heading } from '../parts/heading'
import { Icon } from '../parts/icon'
import { listHref } from '../todos/view-href'
import { t } from '../translate'

export function ScoreboardPage({ list, scores }: { list: List; scores: Record<Period, Score[]> }): Markup {
  return (
    <>
      <Heading
        title={t('scoreboard.title')}
        about={t('scoreboard.about')}
        back={{ href: listHref(list), label: nameOfList(list) }}
      />
      <div class="grid items-start gap-x-10 gap-y-8 pt-2 sm:grid-cols-2">
        <Board caption={t('scoreboard.week')} scores={scores.week} />
        <Board caption={t('scoreboard.month')} scores={scores.month} />
      </div>
    </>
  )
}

function Board({ caption, scores }: { caption: string; scores: Score[] }): Markup {
  return (
    <table class="board">
      <caption>{caption}</caption>
      <thead>
        <tr>
          <th scope="col">{t('scoreboard.rank')}</th>
          <th scope="col">{t('scoreboard.name')}</th>
          <th scope="col">{t('scoreboard.completed')}</th>
        </tr>
      </thead>
      <tbody>
        {scores.map((score) => (
          <tr>
            <td>{rankOf(score, scores)}</td>
            <th scope="row">
              <bdi>{score.username ?? t('users.you')}</bdi>{' '}
              {score.completed > 0 && rankOf(score, scores) === 1 && <Icon name="trophy" />}
            </th>
            <td>{score.completed}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}
