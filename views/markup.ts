import { raw } from 'hono/html'
import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import type { Language } from '@/i18n/language'
import { BoundedMap } from '@/model/bounded-map'
import { currentLanguage, inLanguage } from './translate'

// JSX escapes all text. This is the only module that hands it HTML to leave as it is.

export type Markup = JSX.Element

export interface Parent {
  children?: Child
}

/** No view awaits anything, so the HTML is there at once. */
export const render = (markup: Markup, language: Language): string =>
  inLanguage(language, () => markup.toString())

export const renderDocument = (markup: Markup, language: Language): string =>
  `<!doctype html>${render(markup, language)}`

/** Only for HTML that is part of the program, such as the icons. */
export const builtIn = (html: string): Markup => raw(html)

const CAPACITY_BYTES = 2 * 1024 * 1024

/**
 * A view that keeps its HTML, and renders again only when its props or the language differ. The props must be plain
 * data. HTML is kept under a name, or else for as long as some object lives. That choice decides only
 * which HTML is compared and replaced, so a poor one cannot make it wrong.
 */
export function memoView<Props extends object>(
  View: (props: Props) => Markup,
  keyOf: (props: Props) => string | object,
): (props: Props) => Markup {
  const byName = new BoundedMap<{ props: Props; language: Language; html: Markup }>(CAPACITY_BYTES)
  const byObject = new WeakMap<object, { props: Props; language: Language; html: Markup }>()
  return (props) => {
    const key = keyOf(props)
    const kept = typeof key === 'string' ? byName.get(key) : byObject.get(key)
    const language = currentLanguage()
    if (kept?.language === language && isAlike(kept.props, props)) return kept.html
    // Reading the string makes the engine join its many pieces now, rather than for every page it is in.
    const html = raw(render(View(props), language).trim())
    if (typeof key === 'string')
      byName.set(key, { props, language, html }, html.length + JSON.stringify(props).length)
    else byObject.set(key, { props, language, html })
    return html
  }
}

function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || Array.isArray(a) !== Array.isArray(b))
    return false
  // Any object can be read by name, which its type does not say.
  const [ours, theirs] = [a as Record<string, unknown>, b as Record<string, unknown>]
  let fields = 0
  for (const name in ours) {
    if (ours[name] !== theirs[name] && !isAlike(ours[name], theirs[name])) return false
    if (ours[name] === undefined && !(name in theirs)) return false
    fields++
  }
  for (const _ in theirs) fields--
  return fields === 0
}
