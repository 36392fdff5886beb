import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import { find, listen } from './dom'
import { type Exchange, on, succeeded } from './htmx'
import { keepUnsent } from './unsent'

// The add field is cleared at submit, so that the next todo can be typed while this one is on its way.

const field = (): HTMLInputElement | null => find('#new-todo')

/** Adds that are waiting their turn in the queue. */
const queued = new Set<Exchange>()
/** The text that was last given back. Sent again unchanged, it keeps its id, in case only the answer was lost. */
let givenBack: Record<string, string> | undefined

const fieldsOf = ({ request }: Exchange): Record<string, string> =>
  Object.fromEntries([...request.body].map(([name, value]) => [name, `${value}`]))

on('config:request', (exchange, event) => {
  const { sourceElement, request } = exchange
  const title = `${request.body.get('title')}`
  if (sourceElement.id === 'chips' && (title.trim() === '' || title.length > LIMITS.title)) {
    event.preventDefault()
    clearChips()
  }
  if (sourceElement.id !== 'composer') return

  const isAgain = givenBack?.title === title && !exchange.values
  if (!request.body.has('id')) request.body.set('id', (isAgain && givenBack?.id) || newId())
  if (isAgain) givenBack = undefined
  queued.add(exchange)
  if (!exchange.values) clearField()
})

on('before:request', (exchange) => queued.delete(exchange))

on('finally:request', (exchange) => {
  if (exchange.sourceElement.id !== 'composer' || succeeded(exchange)) return
  const fields = fieldsOf(exchange)
  const input = field()
  const isLeaving = exchange.response?.headers.has('HX-Redirect')
  if (input && find('#new-error *')) input.setAttribute('aria-invalid', 'true')
  if (fields.title?.trim() === '') return
  if (input?.value !== '' || isLeaving || !exchange.sourceElement.isConnected)
    return keepUnsent({ typedAt: new Date().toISOString(), ...fields })
  input.value = fields.title ?? ''
  givenBack = fields
})

// A refused add, or text shared from another app, shows a view at an address that is not its own.
const from = find<HTMLInputElement>('#composer [name=from]')?.value
if (from && field()?.defaultValue) history.replaceState(null, '', from)

addEventListener('pagehide', () => {
  // The queue ends with the page, and a beacon outlives it.
  for (const { request } of queued) navigator.sendBeacon(request.action, request.body)
  queued.clear()
})

listen<'input', HTMLInputElement>('input', '#new-todo', ({ form, value }) => {
  clearError()
  // An empty field holds nothing to lose. This runs after the listener that marks any form as touched.
  if (value === '') form?.removeAttribute('data-dirty')
})

listen<'click', HTMLButtonElement>('click', '.chip', (chip) => {
  chip.replaceWith(
    Object.assign(document.createElement('input'), { type: 'hidden', name: 'keep', value: chip.value }),
  )
  field()?.focus()
  field()?.dispatchEvent(new Event('input'))
})

function clearField(): void {
  const input = field()
  if (input) input.value = ''
  input?.focus()
  clearChips()
  clearError()
}

function clearChips(): void {
  const chips = find('#chips')
  chips?.dispatchEvent(new Event('htmx:abort'))
  chips?.replaceChildren()
}

function clearError(): void {
  find('#new-error')?.replaceChildren()
  field()?.removeAttribute('aria-invalid')
}
