import { LRUCache } from 'lru-cache'
import type { Language } from '@/i18n/language'
import { builtIn, type Markup, render } from './markup'
import { currentLanguage } from './translate'

const CAPACITY_BYTES = 2 * 1024 * 1024

interface Rendered<Props> {
  props: Props
  language: Language
  html: Markup
}

/**
 * A view that keeps its HTML, and renders again only when its props or the language differ. The props must be plain
 * data. HTML is kept under a name, or else for as long as some object lives. That choice decides only
 * which HTML is compared and replaced, so a poor one cannot make it wrong.
 */
export function memoView<Props extends object>(
  View: (props: Props) => Markup,
  keyOf: (props: Props) => string | object,
): (props: Props) => Markup {
  const byName = new LRUCache<string, Rendered<Props>>({ maxSize: CAPACITY_BYTES })
  const byObject = new WeakMap<object, Rendered<Props>>()
  return (props) => {
    const key = keyOf(props)
    const kept = typeof key === 'string' ? byName.get(key) : byObject.get(key)
    const language = currentLanguage()
    if (kept?.language === language && isAlike(kept.props, props)) return kept.html
    // Reading the string makes the engine join its many pieces now, rather than for every page it is in.
    const html = builtIn(render(View(props), language).trim())
    if (typeof key === 'string')
      byName.set(key, { props, language, html }, { size: `${html}`.length + JSON.stringify(props).length })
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
