import { find, findAll, listen } from '../dom'
import { htmx, isWrite, on, succeeded } from './htmx'

// What a morph must leave alone, and what a new page brings with it.

listen<'input', HTMLInputElement>('input', 'input, textarea, select', ({ form }) =>
  form?.toggleAttribute('data-dirty', true),
)

on('config:request', (exchange) => {
  if (isWrite(exchange) && !exchange.values) exchange.sourceElement.removeAttribute('data-dirty')
})

on('finally:request', (exchange) => {
  if (isWrite(exchange) && !succeeded(exchange)) exchange.sourceElement.toggleAttribute('data-dirty', true)
})

htmx.registerExtension('morph', {
  htmx_before_morph_node(old, { newNode }) {
    if (old.matches('[data-lasting]')) {
      if (newNode.firstChild) old.replaceChildren(...newNode.childNodes)
      return false
    }
    // The server knows nothing of an open panel. Given a twin to match, the morph skips it.
    const panel = old.matches('.row') && find('.panel', old)
    if (panel) newNode.append(panel.cloneNode())
    return !old.matches('[data-dirty]')
  },
  htmx_before_morph_attr: (_, { attrName }) => attrName !== 'open',
})

on('before:swap', (exchange, event) => {
  const body = event.detail.tasks[0]?.fragment.firstElementChild
  if (!(body instanceof HTMLBodyElement) || !body.dataset.release) return
  if (body.dataset.chosenTheme) document.documentElement.dataset.theme = body.dataset.chosenTheme
  else delete document.documentElement.dataset.theme

  // Someone else has signed in meanwhile, and must not inherit what was being typed.
  const isAnotherUser = body.dataset.user !== user
  // After an upgrade, new markup needs the new script and styles, and so a real load.
  const isUpgraded = body.dataset.release !== release && !isWrite(exchange) && !find('[data-dirty], .panel')
  if (isAnotherUser || isUpgraded) {
    event.preventDefault()
    if (exchange.response) location.assign(exchange.response.raw.url)
    else location.reload()
  }
})

const { release, user } = document.body.dataset

on('finally:swap', ({ swap, sourceElement }) => {
  if (!swap.startsWith('outerMorph')) return
  // A morph sets attributes, but a control that was once touched shows them only after a reset.
  for (const form of findAll<HTMLFormElement>('main form:has(.field):not([data-dirty])')) {
    if (form === sourceElement || !form.contains(document.activeElement)) form.reset()
  }
})
