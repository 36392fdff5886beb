import { href } from '@/http/routing/href'
import type { Section } from '@/model/section'
import type { Markup } from '../markup'
import { Action, Button, Form } from '../parts/form'
import { Icon } from '../parts/icon'
import { t } from '../translate'

export function SectionMenuActions({ section }: { section: Section }): Markup {
  return (
    <>
      <a href={href('/sections/:id/rename', { id: section.id })} class="btn btn-ghost">
        <Icon name="pencil" />
        {t('sections.rename')}
      </a>
      <Form action={href('/sections/:id/move', { id: section.id })} class="grid">
        {(['up', 'down'] as const).map((direction) => (
          <Button look="quiet" name="direction" value={direction}>
            <Icon name={direction} />
            {t(`sections.move.${direction}`)}
          </Button>
        ))}
      </Form>
      <Action to={href('/sections/:id/delete', { id: section.id })} look="quiet">
        <Icon name="trash" />
        {t('sections.delete')}
      </Action>
    </>
  )
}
