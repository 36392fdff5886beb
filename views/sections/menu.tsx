import type { Section } from '@/model/section'
import type { Markup } from '../markup'
import { Menu } from '../parts/menu'
import { t } from '../translate'
import { SectionMenuActions } from './section-actions'

export function SectionMenu({ section }: { section: Section }): Markup {
  return (
    <Menu label={t('sections.options', { name: section.name })} icon="more" iconOnly>
      <SectionMenuActions section={section} />
    </Menu>
  )
}
