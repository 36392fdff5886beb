import { headingId } from '@views/sections/heading'
import { hrefOf, listHref, openHref } from '@views/todos/view-href'
import { actorOf, type Ctx } from '@/http/context'
import { redirect } from '@/http/response/flash'
import type { Message } from '@/i18n/message'
import { type List, nameOfList } from '@/model/list'
import type { Notice } from '@/model/notice'
import type { PlacedSection } from '@/sections/queries'
import type { Problem } from './attempt'
import { sourcePage } from './changed'
import { isPlainBrowser } from './row-anchor'
import { showNamePage } from './show-name'

/** The page that a section was changed from. It starts at the top again, as a cursor counts sections. */
export function pageAround(c: Ctx, { id, listId }: PlacedSection, { isDropped = false } = {}): string {
  const { user } = actorOf(c)
  const { view } = sourcePage(c, { listId })
  if (view?.kind !== 'list') return hrefOf({ kind: 'list', listId, filter: 'all' }, user)
  const kept = (named?: string): string | undefined => (isDropped && named === id ? undefined : named)
  const address = hrefOf({ ...view, section: kept(view.section), add: kept(view.add) }, user)
  return view.open ? openHref(view.open, address) : address
}

/** With no script, the page is scrolled to the section's heading. */
export function backToSection(c: Ctx, section: PlacedSection, address: string, notice?: Notice): Response {
  if (isPlainBrowser(c)) return redirect(c, `${address}#${headingId(section.id)}`)
  return redirect(c, address, notice)
}

interface NameForm {
  title: Message
  action: string
  name: string
}

export function showSectionName(c: Ctx, list: List, form: NameForm, problem?: Problem): Promise<Response> {
  const back = { href: listHref(list), label: nameOfList(list) }
  return showNamePage(c, { ...form, back }, problem)
}
