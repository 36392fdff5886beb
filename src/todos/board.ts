import type { Actor } from '@/db/actor'
import { boardPage, columnPaging, columnsOf } from '@/model/board'
import { PAGE_SIZE, type Page, type View } from '@/model/view'
import type { Viewer } from '@/model/viewer'
import { pageOf, relativesOf } from './paging'

/** A view's page as its member lays it out: one run of rows, or a page for each column of a board. */
export async function laidOutPage(
  actor: Actor,
  viewer: Viewer,
  view: View,
  { after, size = PAGE_SIZE }: { after?: string; size?: number } = {},
): Promise<Page> {
  const columns = columnsOf(view, viewer)
  if (columns.length === 0) return pageOf(actor, viewer, view, { after, size })
  const paging = columnPaging(columns, { after, size })
  const pages: Page[] = []
  for (const column of columns) pages.push(await pageOf(actor, viewer, column, paging))
  return boardPage(pages, await relativesOf(actor, viewer, view, []))
}
