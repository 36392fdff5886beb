import type { CountChanges } from '@/model/counts'
import { viewAddress } from '@/model/view-address'
import type { Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { Count } from './nav-link'
import { countId, hasSharedList, pathOf, sidebarLists, TagLinks, tagCountId } from './nav-links'
import { Partial } from './partial'

interface ChangedCountsProps {
  viewer: Viewer
  here: string
  /** The lists whose todos changed. */
  listIds: Set<string | null | undefined>
  counts: CountChanges
}

/** Brings the sidebar up to date, one count at a time. */
export function ChangedCounts({ viewer, here, listIds, counts }: ChangedCountsProps): Markup {
  const path = pathOf(viewAddress(here))
  const lists = sidebarLists(viewer.lists, path).filter(({ id }) => listIds.has(id))
  return (
    <>
      {lists.map(({ id, open }) => (
        <NewCount id={countId(id)} count={open} />
      ))}
      {counts.today !== undefined && <NewCount id={countId('today')} count={counts.today} />}
      {counts.assigned !== undefined && hasSharedList(viewer) && (
        <NewCount id={countId('assigned')} count={counts.assigned} />
      )}
      {counts.tags?.map(({ name, count }) => (
        <NewCount id={tagCountId(name)} count={count} />
      ))}
      {counts.firstTags && (
        <Partial target="#tag-links">
          <TagLinks tags={counts.firstTags} path={path} />
        </Partial>
      )}
    </>
  )
}

function NewCount({ id, count }: { id: string; count: number }): Markup {
  return (
    <Partial target={`#${id}`}>
      <Count id={id} count={count} />
    </Partial>
  )
}
