import { MAX_JUST_ADDED } from '@/model/view'
import { type Ctx, header } from '../context'

export const isHtmx = (c: Ctx): boolean => header(c, 'hx-request') === 'true'

/** Boosted links and Back come through htmx too, but want the whole page. */
export function wantsPart(c: Ctx): boolean {
  const wantsWhole =
    header(c, 'hx-request-type') === 'full' ||
    header(c, 'hx-boosted') ||
    header(c, 'hx-history-restore-request')
  return isHtmx(c) && !wantsWhole
}

/** How many rows a page has loaded, when it asks for itself again to catch up. */
export function refreshedRows(c: Ctx): number | undefined {
  const rows = Number.parseInt(header(c, 'live-refresh') ?? '', 10)
  return Number.isNaN(rows) ? undefined : rows
}

/** The ids of the todos that such a page shows as just added. */
export const refreshedAdded = (c: Ctx): string[] =>
  header(c, 'live-added')
    ?.match(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g)
    ?.slice(-MAX_JUST_ADDED) ?? []

export const VARY = 'HX-Request, HX-Request-Type, HX-Boosted, HX-History-Restore-Request, Live-Refresh'
