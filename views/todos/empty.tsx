import { LIMITS } from '@/model/limits'
import type { View } from '@/model/view'
import { type Markup, memoView } from '../markup'
import { Icon, type IconName } from '../parts/icon'

interface Words {
  icon: IconName
  title: string
  next: string
}

/** It is always in the page. The stylesheet shows it when there is no row, however the last one left. */
export function Empty({ view, editable }: { view: View; editable: boolean }): Markup {
  return <Message {...wordsFor(view, editable)} />
}

const Message = memoView(
  ({ icon, title, next }: Words) => (
    <div class="empty">
      <Icon name={icon} />
      <h2>{title}</h2>
      <p>{next}</p>
    </div>
  ),
  ({ title, next }) => title + next,
)

function wordsFor(view: View, editable: boolean): Words {
  if (view.kind === 'list' && !editable) {
    return { icon: 'list', title: 'Nothing here', next: 'Todos will show here as the others add them.' }
  }
  if (view.kind === 'search' && view.q.trim() !== '') {
    return { icon: 'search', title: 'No matches', next: 'Try fewer words, or a part of one.' }
  }
  return WORDS[view.kind === 'list' ? view.filter : view.kind]
}

const WORDS = {
  all: {
    icon: 'inbox',
    title: 'Nothing to do yet',
    next: 'Type a todo above and press Enter. End it with a day to give it a date.',
  },
  active: { icon: 'check', title: 'Nothing left to do', next: 'Add something above, or enjoy the quiet.' },
  completed: {
    icon: 'subtasks',
    title: 'Nothing ticked off yet',
    next: 'Tick the circle beside a todo and it will show here.',
  },
  today: { icon: 'today', title: 'Nothing is due', next: 'Whatever you add here is due today.' },
  upcoming: {
    icon: 'upcoming',
    title: 'Nothing is coming up',
    next: 'Add a todo that ends with a day, such as “friday” or “5 jan”.',
  },
  assigned: {
    icon: 'person',
    title: 'Nothing is assigned to you',
    next: 'In a shared list, add a todo with @ and a username.',
  },
  tag: { icon: 'tag', title: 'Nothing has this tag', next: 'Whatever you add here gets it.' },
  search: {
    icon: 'search',
    title: 'Find anything',
    next: 'Type to look through the titles, notes and tags of every list.',
  },
  trash: {
    icon: 'trash',
    title: 'The trash is empty',
    next: `Whatever you delete can be restored from here for ${LIMITS.trashDays} days.`,
  },
  todo: { icon: 'subtasks', title: 'No subtasks', next: 'Add the steps above.' },
} satisfies Record<string, Words>
