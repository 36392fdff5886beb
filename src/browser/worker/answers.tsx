import { AppLayout, PlainLayout } from '@views/layout'
import { type Markup, render, renderDocument } from '@views/markup'
import { Connection } from '@views/offline/connection'
import { Partial } from '@views/parts/partial'
import { countsIn } from '@/model/offline/copy'
import type { Notice } from '@/model/viewer'
import type { Local } from './device'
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
  options: { title: string; here: string; notice?: Notice },
  content: Markup,
): Response {
  const layout = (
    <AppLayout {...options} assets={assets} viewer={viewer} counts={countsIn(copy, viewer.today)}>
      {content}
    </AppLayout>
  )
  return html(renderDocument(layout))
}

export function plainPage(title: string, content: Markup): Response {
  const layout = (
    <PlainLayout title={title} assets={assets}>
      {content}
    </PlainLayout>
  )
  return html(renderDocument(layout))
}

export function partials(parts: Markup, status = 200): Response {
  const marked = (
    <>
      {parts}
      <Partial target="#connection">
        <Connection offline />
      </Partial>
    </>
  )
  return html(render(marked), status, { 'HX-Reswap': 'none', 'HX-Push-Url': 'false' })
}
