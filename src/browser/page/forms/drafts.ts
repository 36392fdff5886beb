import { find, findAll, listen } from '../dom'
import { isWrite, on, succeeded } from '../htmx/htmx'
import { refresh } from '../live/updates'
import { keep, recall } from '../tab-storage'

// What was typed and not yet saved is there again when the user comes back to the page in this tab.

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

const DRAFTED = '#details, #composer'

const keyOf = (form: HTMLFormElement): string =>
  `draft ${form.id} ${find<Control>('[name=from]', form)?.value.split('?')[0]}`

/** The details form keeps its `base` too, so that changes made meanwhile are still noticed. */
const controlsOf = (form: HTMLFormElement): Control[] =>
  findAll(form.id === 'composer' ? '[name=title]' : '[name]', form)

const note = (form: HTMLFormElement): void => keep(keyOf(form), [...new FormData(form)])

listen('input', DRAFTED, note)

on('finally:request', (exchange) => {
  const form = exchange.sourceElement
  if (form instanceof HTMLFormElement && form.matches(DRAFTED) && !succeeded(exchange)) note(form)
})

on('config:request', (exchange) => {
  const form = exchange.sourceElement
  if (form instanceof HTMLFormElement && form.id === 'composer' && !exchange.values) keep(keyOf(form), [])
})

on('after:request', (exchange) => {
  const form = exchange.sourceElement
  const isSaved =
    form.id === 'details' && isWrite(exchange) && succeeded(exchange) && !form.hasAttribute('data-dirty')
  if (form instanceof HTMLFormElement && isSaved) keep(keyOf(form), [])
})

listen<'click', HTMLButtonElement>('click', '[data-discard]', ({ form }) => {
  if (!form) return
  keep(keyOf(form), [])
  find('#main')?.focus({ preventScroll: true })
  form.removeAttribute('data-dirty')
  form.reset()
  refresh()
})

function restore(): void {
  for (const form of findAll<HTMLFormElement>(DRAFTED)) {
    const draft = new URLSearchParams(recall<string[]>(keyOf(form)))
    const isInUse =
      form.id === 'composer' && (find<Control>('[name=title]', form)?.value || !draft.get('title'))
    if (draft.size === 0 || isInUse) continue
    for (const control of controlsOf(form).filter(
      ({ name, type }) => draft.has(name) || type === 'checkbox',
    )) {
      if (control instanceof HTMLInputElement && control.type === 'checkbox')
        control.checked = draft.has(control.name, control.value)
      else control.value = draft.get(control.name) ?? ''
    }
    form.toggleAttribute('data-dirty', true)
  }
}

restore()
on('finally:swap', ({ swap }) => swap.startsWith('outerSync') && restore())
