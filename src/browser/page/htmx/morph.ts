import { find } from '../dom'
import { addShortcuts } from '../rows/shortcuts'
import { morphSteadily } from '../rows/steady-morph'
import { defineMorphRules } from './htmx'

// What a morph must leave alone.

export function startMorph(): void {
  defineMorphRules({ mayChange, mayChangeAttribute: (name) => name !== 'open' })
}

function mayChange(old: Element, incoming: Element): boolean {
  if (old.matches('[data-lasting]')) {
    if (incoming.firstChild) old.replaceChildren(...incoming.childNodes)
    return false
  }
  if (old.matches('.row:has(> form > .rename)')) addShortcuts(incoming)
  if (morphSteadily(old, incoming)) return false
  // The server knows nothing of an open panel. Given a twin to match, the morph skips it.
  const panel = old.matches('.row') && find(':scope > .panel', old)
  if (panel) incoming.append(panel.cloneNode())
  return !old.matches('[data-dirty]')
}
