import { href } from '@/http/routing/href'
import type { Chip } from '@/model/quick-add'
import type { Preview, Suggestion } from '@/model/quick-add/suggestions'
import type { Markup } from '../markup'
import { Icon, type IconName } from '../parts/icon'
import { say, t } from '../translate'

const ICONS: Record<Chip['kind'] | Suggestion['kind'], IconName> = {
  date: 'calendar',
  repeat: 'repeat',
  tag: 'tag',
  priority: 'flag',
  list: 'list',
  assignee: 'person',
  reopen: 'restore',
}

/** What quick add understood, and suggests. `keep` holds the chips already dismissed, which go with every request. */
export function LinePreview({ chips, suggestions, keep }: Preview & { keep: string[] }): Markup {
  return (
    <>
      {keep.map((key) => (
        <input type="hidden" name="keep" value={key} />
      ))}
      {chips.map(({ key, kind, label, words }) => (
        <button
          type="button"
          class="chip"
          value={key}
          aria-label={t('composer.dismissChip', { label, words })}
        >
          <Icon name={ICONS[kind]} />
          <bdi>{say(label)}</bdi>
          <Icon name="close" />
        </button>
      ))}
      {suggestions.length > 0 && (
        <div id="suggestions" role="listbox" aria-label={t('composer.suggestions')}>
          {suggestions.map((suggestion, index) => (
            <Option id={`suggestion-${index}`} {...suggestion} />
          ))}
        </div>
      )}
    </>
  )
}

function Option({ id, kind, name, text, start, todoId }: Suggestion & { id: string }): Markup {
  return (
    // biome-ignore lint/a11y/useFocusableInteractive: the focus stays in the field, which names the chosen option
    <div
      id={id}
      role="option"
      aria-selected="false"
      data-text={text}
      data-start={start}
      data-reopen={todoId && href('/todos/:id/reopen', { id: todoId })}
    >
      <Icon name={ICONS[kind]} />
      <bdi>{kind === 'reopen' ? t('composer.reopen', { title: name }) : name}</bdi>
    </div>
  )
}
