import { type Period, rankOf, type Score } from '@/model/account'
import type { List } from '@/model/list'
import type { Markup } from '../markup'
import { Heading } from '../parts/heading'
import { Icon } from '../parts/icon'
import { listHref } from '../todos/view-href'

export function ScoreboardPage({ list, scores }: { list: List; scores: Record<Period, Score[]> }): Markup {
  return (
    <>
      <Heading
        title="Scoreboard"
        about="A point for each todo completed in this list."
        back={{ href: listHref(list), label: list.name }}
      />
      <div class="grid items-start gap-x-10 gap-y-8 pt-2 sm:grid-cols-2">
        <Board caption="This week" scores={scores.week} />
        <Board caption="This month" scores={scores.month} />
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
          <th scope="col">Rank</th>
          <th scope="col">Name</th>
          <th scope="col">Completed</th>
        </tr>
      </thead>
      <tbody>
        {scores.map((score) => (
          <tr>
            <td>{rankOf(score, scores)}</td>
            <th scope="row">
              <bdi>{score.username ?? 'You'}</bdi>{' '}
              {score.completed > 0 && rankOf(score, scores) === 1 && <Icon name="trophy" />}
            </th>
            <td>{score.completed}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}
