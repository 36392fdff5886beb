import { href } from '@/http/routing/href'
import { msg } from '@/i18n/message'
import { nameOfList } from '@/model/list'
import { DUE_RANGES, endsBeforeItStarts, filterCount, NONE, STATES } from '@/model/search/criteria'
import { PRIORITIES } from '@/model/todo/todo'
import { criteriaOf, type SearchView } from '@/model/view'
import { savedSearchOf, type Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { Button, type Choices, SelectField, TextField } from '../parts/form'
import { t } from '../translate'

/** Applied to a saved search, they lead to the search page, which offers to update it. */
export function FilterFields({ id, viewer, view }: { id: string; viewer: Viewer; view: SearchView }): Markup {
  const criteria = criteriaOf(view, viewer)
  const saved = savedSearchOf(viewer, view.savedId ?? view.editing)
  const count = filterCount(criteria)
  const errors = endsBeforeItStarts(criteria) ? { dueTo: msg('refusals.search.backwards') } : undefined

  const select = (name: 'listId' | 'priority' | 'assigneeId' | 'due' | 'state', choices: Choices): Markup => {
    const value = criteria[name]
    // A list or a person that is gone stays chosen, or else applying the form would widen the search.
    const isGone = value && !choices.some(([choice]) => choice === value)
    const all: Choices = [['', t('search.any')], ...choices]
    if (isGone) all.push([value, t('search.gone')])
    return <SelectField label={t(`search.label.${name}`)} name={name} value={value} choices={all} />
  }
  const input = (name: 'q' | 'tag' | 'dueFrom' | 'dueTo', type?: 'date'): Markup => (
    <TextField
      label={t(`search.label.${name}`)}
      value={criteria[name]}
      dir="auto"
      {...{ name, type, errors }}
    />
  )

  const lists: Choices = viewer.lists.map((list) => [list.id, nameOfList(list)])
  const priorities: Choices = PRIORITIES.map((priority) => [priority, t(`priority.${priority}`)])
  const people: Choices = viewer.people.map(({ id, username }) => [id, username])
  const ranges: Choices = DUE_RANGES.map((range) => [range, t(`search.due.${range}`)])
  const states: Choices = STATES.map((state) => [state, t(`search.state.${state}`)])

  return (
    <form id={id} action={href('/search')} class="my-2 grid gap-3 min-[22.5rem]:grid-cols-2 sm:grid-cols-3">
      {saved && <input type="hidden" name="editing" value={saved.id} />}
      {input('q')}
      {select('listId', lists)}
      {input('tag')}
      {select('priority', [...priorities, [NONE, t('search.noPriority')]])}
      {select('state', states)}
      {select('due', ranges)}
      {input('dueFrom', 'date')}
      {input('dueTo', 'date')}
      {(people.length > 0 || criteria.assigneeId) &&
        select('assigneeId', [...people, [NONE, t('search.nobody')]])}
      <div class="col-span-full flex flex-wrap gap-2">
        <Button look="primary">{t('search.apply')}</Button>
        {saved && (
          <Button formmethod="post" formaction={href('/searches/:id', saved)}>
            {t('search.update')}
          </Button>
        )}
        {count > 0 && !saved && (
          <a href={href('/search', { query: { q: criteria.q } })} class="btn btn-ghost">
            {t('search.clear')}
          </a>
        )}
      </div>
    </form>
  )
}
