import { href } from '@/http/routing/href'
import { canEdit } from '@/model/list'
import { type Section, sectionsIn } from '@/model/section'
import { compareCursors } from '@/model/todo/cursor'
import { isFolded, type ListView, type Page, sectionsShown, type View } from '@/model/view'
import { listOf, type Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { Form } from '../parts/form'
import { Icon } from '../parts/icon'
import { hrefOf } from '../todos/view-href'
import { t } from '../translate'
import { SectionMenu } from './menu'

export interface PlacedHeading {
  /** Where it sorts among the rows. */
  key: string
  markup: Markup
}

interface Props {
  viewer: Viewer
  view: ListView
  section: Section
}

export const headingId = (sectionId: string): string => `section-${sectionId}`

/** Those of the section that a page begins in, and of each that begins on it. A live row then always has its own. */
export function headingsOn(viewer: Viewer, view: View, { after, next }: Page): PlacedHeading[] {
  if (view.kind !== 'list') return []
  return sectionsShown(view, viewer).flatMap((section, index) => {
    const key = `0_${index + 1}_-Infinity_`
    const isOver = after && compareCursors(`0_${index + 1}_Infinity_`, after) < 0
    if (isOver || (next && compareCursors(key, next) > 0)) return []
    return { key, markup: <SectionHeading {...{ viewer, view, section }} sortKey={key} /> }
  })
}

function SectionHeading({ sortKey, ...props }: Props & { sortKey: string }): Markup {
  const { viewer, view, section } = props
  const isEditable = canEdit(listOf(viewer, view.listId)) && !view.selecting
  return (
    <li
      id={headingId(section.id)}
      class="day stays section"
      data-key={sortKey}
      data-adding={view.add === section.id ? '' : undefined}
      data-drop={isEditable ? `sectionId=${section.id}` : undefined}
    >
      {viewer.offline ? <SectionLink {...props} /> : <Fold {...props} />}
      {isEditable && <SectionActions {...props} />}
    </li>
  )
}

export function SectionActions({ viewer, view, section }: Props): Markup {
  const isAdding = view.add === section.id
  return (
    <>
      <a
        href={hrefOf({ ...view, add: isAdding ? undefined : section.id }, viewer.user)}
        class="btn btn-ghost btn-square"
        aria-label={
          isAdding
            ? t('sections.stopAdding', { name: section.name })
            : t('sections.addTo', { name: section.name })
        }
      >
        <Icon name={isAdding ? 'close' : 'plus'} />
      </a>
      {!viewer.offline && <SectionMenu section={section} />}
    </>
  )
}

function Fold({ view, section }: Props): Markup {
  const folded = isFolded(view, section)
  return (
    <Form action={href('/sections/:id/fold', { id: section.id })}>
      <h2>
        <button type="submit" name="folded" value={String(!folded)} aria-expanded={folded ? 'false' : 'true'}>
          <bdi>{section.name}</bdi>
        </button>
      </h2>
    </Form>
  )
}

/** Only the server can unfold a section, so offline it opens by itself. */
function SectionLink({ viewer, view, section }: Props): Markup {
  return (
    <h2>
      <a href={hrefOf({ ...view, section: section.id, add: undefined }, viewer.user)}>
        <bdi>{section.name}</bdi>
      </a>
    </h2>
  )
}

/** Says which section a list is narrowed to, and leads back to the whole. */
export function Narrowing({ viewer, view }: Omit<Props, 'section'>): Markup {
  const section = sectionsIn(viewer, view.listId).find(({ id }) => id === view.section)
  return (
    <div class="day stays">
      <h2 dir="auto">{section?.name ?? t('sections.none')}</h2>
      <a href={hrefOf({ ...view, section: undefined }, viewer.user)} class="btn btn-ghost">
        {t('sections.wholeList')}
      </a>
    </div>
  )
}
