import { href } from '@/http/routing/href'
import type { Markup } from '../markup'
import { Button, Form } from '../parts/form'
import { Menu } from '../parts/menu'
import { openHref } from '../todos/view-href'
import { t } from '../translate'
import type { DetailsProps } from './props'

const MINUTES = { briefly: 10, hour: 60, hours: 180, day: 1440 }
const LENGTHS = ['briefly', 'hour', 'hours', 'day'] as const

export function Snooze({ todo, from }: Pick<DetailsProps, 'todo' | 'from'>): Markup {
  return (
    <Menu label={t('snooze.title')} icon="snooze" iconOnly>
      <Form action={href('/todos/:id/snooze', todo)}>
        <input type="hidden" name="from" value={openHref(todo.id, from)} />
        <p class="caption">{t('snooze.title')}</p>
        {LENGTHS.map((length) => (
          <Button look="quiet" name="minutes" value={String(MINUTES[length])}>
            {t(`snooze.for.${length}`)}
          </Button>
        ))}
      </Form>
    </Menu>
  )
}
