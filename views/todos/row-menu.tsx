import { href } from '@/http/routing/href'
import { canEdit, nameOfList } from '@/model/list'
import { isHandSorted, sortFields } from '@/model/todo/sorting'
import { PRIORITIES, type Todo } from '@/model/todo/todo'
import { shows } from '@/model/view'
import { viewAt } from '@/model/view-address'
import { membersIn, type Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { type Choices, FormFrom } from '../parts/form'
import { Icon, type IconName } from '../parts/icon'
import { say, t } from '../translate'
import { DayTiles } from './day-tiles'
import { sectionChoices } from './section-choices'

interface MenuProps {
  viewer: Viewer
  todo: Todo
  /** The page that the row is on, to go back to. */
  from: string
}

/** What ⋯ opens. The outer element covers the page, so that a tap beside the menu does nothing but close it. */
export function RowMenu(props: MenuProps): Markup {
  const { viewer, todo, from } = props
  const lists: Choices = viewer.lists.filter(canEdit).map((list) => [list.id, nameOfList(list)])
  const sections = sectionChoices(viewer, todo)
  const priorities: Choices = PRIORITIES.map((priority) => [priority, t(`priority.${priority}`)])
  const members: Choices = membersIn(viewer, todo.listId).map(({ id, username }) => [id, username])
  return (
    <div class="panel row-menu" hx-morph-skip>
      <div class="sheet" role="dialog" aria-label={t('todo.options', { title: todo.title })}>
        <h2 dir="auto">{todo.title}</h2>
        <DayTiles {...props} />
        {sections.length > 0 && (
          <Submenu
            {...props}
            field="sectionId"
            icon="board"
            label={t('board.section')}
            choices={sections}
            none={t('sections.none')}
          />
        )}
        {lists.length > 1 && (
          <Submenu {...props} field="listId" icon="list" label={t('rowMenu.moveTo')} choices={lists} />
        )}
        <Submenu
          {...props}
          field="priority"
          icon="flag"
          label={t('fields.priority')}
          choices={priorities}
          none={t('rowMenu.noPriority')}
        />
        {members.length > 1 && (
          <Submenu
            {...props}
            field="assigneeId"
            icon="person"
            label={t('rowMenu.assign')}
            choices={members}
            none={t('rowMenu.nobody')}
          />
        )}
        <a href={href('/todos/:id/rename', todo, { query: { from } })} class="item" data-opens-panel>
          <Icon name="pencil" />
          {t('actions.rename')}
        </a>
        <FormFrom action={href('/todos/:id/duplicate', todo)} from={from}>
          <button type="submit" class="item">
            <Icon name="copy" />
            {t('actions.duplicate')}
          </button>
        </FormFrom>
        {isMovable(props) && <UpAndDown {...props} />}
        <FormFrom action={href('/todos/:id/delete', todo)} from={from}>
          <button type="submit" class="item text-error" aria-label={t('todo.delete', { title: todo.title })}>
            <Icon name="trash" />
            {t('actions.delete')}
          </button>
        </FormFrom>
      </div>
    </div>
  )
}

interface SubmenuProps extends MenuProps {
  field: 'listId' | 'sectionId' | 'priority' | 'assigneeId'
  icon: IconName
  label: string
  choices: Choices
  /** The name of the choice that empties the field, if there is one. */
  none?: string
}

function Submenu({ todo, from, field, icon, label, choices, none }: SubmenuProps): Markup {
  const current = todo[field] ?? ''
  const [, currentName = ''] = choices.find(([value]) => value === current) ?? []
  const all: Choices = none ? [...choices, ['', none]] : choices
  return (
    <details name="row-menu">
      <summary class="item">
        <Icon name={icon} />
        <span class="grow">{label}</span>
        <bdi class="muted truncate">{say(currentName)}</bdi>
      </summary>
      <FormFrom action={href('/todos/:id', todo)} from={from}>
        <input type="hidden" name="base" value={JSON.stringify({ [field]: todo[field] })} />
        {all.map(([value, name]) => (
          <button
            type="submit"
            class="item"
            name={field}
            value={value}
            aria-pressed={value === current ? 'true' : 'false'}
          >
            <Icon name="check" />
            <bdi class="truncate">{say(name)}</bdi>
          </button>
        ))}
      </FormFrom>
    </details>
  )
}

/** Only where the rows are in the user's own order, as unfolded subtasks always are. */
function isMovable({ viewer, todo, from }: MenuProps): boolean {
  const view = viewAt(from, viewer.user.inboxId)
  if (!view || viewer.offline) return false
  return shows(view, todo, viewer) ? isHandSorted(sortFields(view, viewer)) : todo.parentId !== null
}

function UpAndDown({ todo, from }: MenuProps): Markup {
  return (
    <FormFrom action={href('/todos/:id/move', todo)} from={from} class="flex flex-wrap *:flex-1" data-stays>
      <button type="submit" class="item" name="direction" value="up">
        <Icon name="up" />
        {t('todo.moveUp')}
      </button>
      <button type="submit" class="item" name="direction" value="down">
        <Icon name="down" />
        {t('todo.moveDown')}
      </button>
    </FormFrom>
  )
}
