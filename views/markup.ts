import { raw } from 'hono/html'
import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { BoundedMap } from '@/model/bounded-map'

// JSX escapes all text. This is the only module that hands it HTML to leave as it is.

export type Markup = JSX.Element

export interface Parent {
  children?: Child
}

/** No view awaits anything, so the HTML is there at once. */
export const render = (markup: Markup): string => markup.toString()

export const renderDocument = (markup: Markup): string => `<!doctype html>${render(markup)}`

/** Only for HTML that is part of the program, such as the icons. */
export const builtIn = (html: string): Markup => raw(html)

/**
 * A view that keeps its HTML, and renders again only when its props differ. The props must be plain
 * data. The name decides only which HTML is compared and replaced, so a poor one cannot make it wrong.
 */
export function remembered<Props extends object>(
  View: (props: Props) => Markup,
  nameOf: (props: Props) => string,
  capacity = 2 * 1024 * 1024,
): (props: Props) => Markup {
  const memory = new BoundedMap<{ props: Props; html: Markup }>(capacity)
  return (props) => {
    const name = nameOf(props)
    const kept = memory.get(name)
    if (kept && isAlike(kept.props, props)) return kept.html
    const html = render(View(props))
    memory.set(name, { props, html: raw(html) }, html.length + JSON.stringify(props).length)
    return raw(html)
  }
}

function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (Array.isArray(a) && Array.isArray(b) && a.length !== b.length) return false
  for (const name in a) if (!isAlike(Reflect.get(a, name), Reflect.get(b, name))) return false
  for (const name in b) if (!(name in a)) return false
  return true
}
