import { href } from '@/http/routing/href'
import { canEdit, nameOfList } from '@/model/list'
import type { Markup } from '../markup'
import { Button, Form, Options } from '../parts/form'
import { Icon } from '../parts/icon'
import { Menu } from '../parts/menu'
import { rich, t } from '../translate'
import type { ViewProps } from './items'
import { PickDay, QuickDays } from './reschedule'
import { sectionChoices } from './section-choices'

/** The rows' checkboxes belong to this form. The button's name is `do`, since `action` would hide the form's own. */
export function BulkBar({ viewer, view }: ViewProps): Markup {
  const lists = viewer.lists.filter(canEdit)
  const sections = view.kind === 'list' ? sectionChoices(viewer, { listId: view.listId, parentId: null }) : []
  return (
    <Form id="bulk" action={href('/todos/bulk')} aria-label={t('bulk.title')}>
      {/* Enter presses a form's first button. This one means "what I typed", rather than Complete. */}
      <button type="submit" hidden />
      <Button look="quiet" name="do" value="complete">
        <Icon name="check" />
        {t('bulk.complete')}
      </Button>
      <Menu label={t('actions.reschedule')} icon="calendar">
        <QuickDays />
        <PickDay />
      </Menu>
      {lists.length > 1 && (
        <Menu label={t('bulk.move')} icon="list">
          <select class="select" name="listId" aria-label={t('bulk.moveTo')}>
            <Options choices={lists.map((list) => [list.id, nameOfList(list)])} />
          </select>
          <Button name="do" value="move">
            {t('bulk.confirmMove')}
          </Button>
        </Menu>
      )}
      {sections.length > 0 && (
        <Menu label={t('board.section')} icon="board">
          <select class="select" name="sectionId" aria-label={t('board.section')}>
            <Options choices={[...sections, ['', t('sections.none')]]} />
          </select>
          <Button name="do" value="section">
            {t('board.moveToSection')}
          </Button>
        </Menu>
      )}
      <Menu label={t('bulk.tag')} icon="tag">
        <input
          class="input"
          name="tags"
          aria-label={t('bulk.tagsToAdd')}
          placeholder={t('bulk.tagExample')}
          autocomplete="off"
          dir="auto"
        />
        <Button name="do" value="tag">
          {t('bulk.addTags')}
        </Button>
      </Menu>
      <Button look="quiet" name="do" value="delete">
        <Icon name="trash" />
        {t('actions.delete')}
      </Button>
      <button type="button" class="btn btn-ghost scripted" data-select-all>
        {t('bulk.selectAll')}
      </button>
      <p
        class="scripted muted ms-auto self-center px-3 text-sm tabular-nums"
        aria-live="polite"
        aria-atomic="true"
      >
        {rich('bulk.selected', { number: <span id="selected-count">0</span> })}
      </p>
    </Form>
  )
}
