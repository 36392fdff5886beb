import { AppLayout, PlainLayout } from '@views/layout'
import { type Markup, render, renderDocument } from '@views/markup'
import { Connection } from '@views/offline/connection'
import { Partial } from '@views/parts/partial'
import type { Text } from '@/i18n/message'
import type { Notice } from '@/model/notice'
import { countsIn } from '@/model/offline/copy'
import type { Local } from './device'
import { isOffline } from './link'
import { language } from './messages'
import { assets } from './scope'

// The worker's answers have the same shapes as the server's, so the page treats both alike.

export function html(text: string, status = 200, headers: Record<string, string> = {}): Response {
  return new Response(text, {
    status,
    headers: {
      'Content-Type': 'text/html; charset=utf-8',
      'Content-Security-Policy':
        "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
      'X-Frame-Options': 'DENY',
      'Referrer-Policy': 'same-origin',
      'Cache-Control': 'no-store',
      'X-Request-Id': 'offline',
      ...headers,
    },
  })
}

export function appPage(
  { copy, viewer }: Local,
  options: { title: Text; here: string; notice?: Notice },
  content: Markup,
): Response {
  const layout = (
    <AppLayout {...options} assets={assets} viewer={viewer} counts={countsIn(copy, viewer.today)}>
      {content}
    </AppLayout>
  )
  return html(renderDocument(layout, language()))
}

export function plainPage(title: Text, content: Markup): Response {
  const layout = (
    <PlainLayout title={title} assets={assets}>
      {content}
    </PlainLayout>
  )
  return html(renderDocument(layout, language()))
}

export function partials(parts: Markup, status = 200): Response {
  const marked = (
    <>
      {parts}
      <Partial target="#connection">
        <Connection offline={isOffline()} />
      </Partial>
    </>
  )
  return html(render(marked, language()), status, { 'HX-Reswap': 'none', 'HX-Push-Url': 'false' })
}
