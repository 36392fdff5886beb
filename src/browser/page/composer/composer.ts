import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import { find, listen } from '../dom'
import { fieldsOf, on, succeeded } from '../htmx/htmx'
import { keep, recall } from '../tab-storage'
import { keepUnsent } from './unsent'

// The add field is cleared at submit, so that the next todo can be typed while this one is on its way.

const field = (): HTMLInputElement | null => find('#new-todo')

/** The text that was last given back. Sent again unchanged, it keeps its id, in case only the answer was lost. */
const GIVEN_BACK = 'given back'

on('config:request', (exchange, event) => {
  const { sourceElement, request } = exchange
  const title = `${request.body.get('title')}`
  if (sourceElement.id === 'chips' && (title.trim() === '' || title.length > LIMITS.title)) {
    event.preventDefault()
    clearChips()
  }
  if (sourceElement.id !== 'composer') return

  const [givenBack] = recall<Record<string, string>>(GIVEN_BACK)
  const isAgain = givenBack?.title === title && !exchange.values
  if (!request.body.has('id')) request.body.set('id', (isAgain && givenBack?.id) || newId())
  if (isAgain) keep(GIVEN_BACK, [])
  if (!exchange.values) clearField()
})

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
  keep(GIVEN_BACK, [fields])
})

// A refused add, or text shared from another app, shows a view at an address that is not its own.
const from = find<HTMLInputElement>('#composer [name=from]')?.value
if (from && field()?.defaultValue) history.replaceState(null, '', from)

listen('input', '#new-todo', clearError)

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
