import { href } from '@/http/routing/href'
import { type List, SORTS } from '@/model/list'
import type { Markup } from '../markup'
import { Action, Button, Form } from '../parts/form'
import { Icon } from '../parts/icon'
import { t } from '../translate'

export function ListActions({ list }: { list: List }): Markup {
  const { id, inbox, role, sort, members, muted } = list
  return (
    <>
      <Form action={href('/lists/:id/sort', { id })} aria-label={t('list.sortBy')} class="grid">
        <p class="caption">{t('list.sortBy')}</p>
        {SORTS.map((choice) => (
          <Button look="quiet" name="sort" value={choice} aria-pressed={choice === sort ? 'true' : 'false'}>
            <Icon name="check" />
            {t(`list.sort.${choice}`)}
          </Button>
        ))}
      </Form>
      {list.sections && <LayoutSwitch list={list} />}
      {role !== 'viewer' && (
        <a href={href('/lists/:id/sections', { id })} class="btn btn-ghost">
          <Icon name="plus" />
          {t('sections.add')}
        </a>
      )}
      {members > 1 && (
        <a href={href('/lists/:id/scoreboard', { id })} class="btn btn-ghost">
          <Icon name="trophy" />
          {t('scoreboard.title')}
        </a>
      )}
      <Action to={href('/lists/:id/mute', { id })} look="quiet" name="muted" value={`${!muted}`}>
        <Icon name="bell" />
        {muted ? t('list.unmute') : t('list.mute')}
      </Action>
      <Action to={href('/lists/:id/duplicate', { id })} look="quiet">
        <Icon name="copy" />
        {t('list.duplicate')}
      </Action>
      {!inbox && role === 'owner' && (
        <>
          <a href={href('/lists/:id/rename', { id })} class="btn btn-ghost">
            <Icon name="pencil" />
            {t('list.rename')}
          </a>
          <Action to={href('/lists/:id/delete', { id })} look="quiet">
            <Icon name="trash" />
            {t('list.delete')}
          </Action>
        </>
      )}
    </>
  )
}

function LayoutSwitch({ list: { id, layout } }: { list: List }): Markup {
  const other = layout === 'board' ? 'list' : 'board'
  return (
    <Form action={href('/lists/:id/layout', { id })} class="grid">
      <Button look="quiet" name="layout" value={other}>
        <Icon name={other} />
        {t(`board.showAs.${other}`)}
      </Button>
    </Form>
  )
}
