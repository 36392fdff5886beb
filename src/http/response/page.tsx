import { AppLayout, PlainLayout } from '@views/layout'
import { type Markup, render, renderDocument } from '@views/markup'
import { BackupWarning } from '@views/parts/backup-warning'
import { ChannelWarning } from '@views/parts/channel-warning'
import { ZoneOffer } from '@views/settings/zone-offer'
import type { StatusCode } from 'hono/utils/http-status'
import { backupFailure } from '@/db/backup/failure'
import type { Text } from '@/i18n/message'
import { loadCounts } from '@/lists/counts'
import { loadViewer } from '@/lists/viewer'
import type { Notice } from '@/model/notice'
import type { Viewer } from '@/model/viewer'
import { hasChannelOff } from '@/notifications/channels/queries'
import { actorOf, type Ctx, isWrite } from '../context'
import { wantsPart } from '../request/htmx'
import { languageOf } from '../request/language'
import { referringPage, requestedPath } from '../request/urls'
import { takeNotice } from './flash'
import { trimmedToFit } from './see-other'
import { sendHtml } from './send'

export interface PageOptions {
  title: Text
  status?: StatusCode
  /** Saves loading it again. */
  viewer?: Viewer
  notice?: Notice
  /** The place that the sidebar marks, if it is not the page's own address. */
  here?: string
  /** Given by a caller that has already decided, from this, whether the page may be cached. */
  backupWarning?: Text | null
}

/** Why the last backup failed, if it did and the user can do something about it. */
export const backupWarningFor = (c: Ctx): Text | null =>
  actorOf(c).user.admin ? backupFailure(c.env.db) : null

/** Answers with a fragment, wrapped in the layout unless htmx asked for only a part of a page. */
export async function page(c: Ctx, options: PageOptions, fragment: Markup): Promise<Response> {
  return sendHtml(c, await wrap(c, { notice: takeNotice(c), ...options }, fragment), options.status)
}

export async function wrap(
  c: Ctx,
  { title, viewer, notice, here, backupWarning = backupWarningFor(c) }: PageOptions,
  fragment: Markup,
): Promise<string> {
  if (wantsPart(c)) return render(fragment, languageOf(c))
  const actor = actorOf(c)
  viewer ??= await loadViewer(actor)
  here ??= isWrite(c) ? referringPage(c) : requestedPath(c)
  const props = { title, viewer, notice, here, assets: c.env.assets.names, counts: await loadCounts(actor) }
  const banners = (
    <>
      {backupWarning && <BackupWarning reason={backupWarning} />}
      {(await hasChannelOff(actor)) && <ChannelWarning />}
      <ZoneOffer />
    </>
  )
  return renderDocument(
    <AppLayout {...props} banners={banners}>
      {fragment}
    </AppLayout>,
    languageOf(c),
  )
}

/** A page with no sidebar, which needs neither a user nor the database. */
export function plainPage(c: Ctx, { title, status }: PageOptions, fragment: Markup): Response {
  const layout = (
    <PlainLayout title={title} assets={c.env.assets.names} notice={takeNotice(c)}>
      {fragment}
    </PlainLayout>
  )
  return sendHtml(c, renderDocument(layout, languageOf(c)), status)
}

/** Answers htmx with `<hx-partial>`s, each of which names its own place on the page. */
export function partials(c: Ctx, parts: Markup, status: StatusCode = 200, newAddress?: string): Response {
  c.env.outgoing.setHeader('HX-Reswap', 'none')
  c.env.outgoing.setHeader('HX-Push-Url', newAddress ? trimmedToFit(newAddress) : 'false')
  return sendHtml(c, render(parts, languageOf(c)), status)
}
