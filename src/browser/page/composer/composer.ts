import { newId } from '@/model/ids'
import { find, listen } from '../dom'
import { onRequest, onSwap } from '../htmx/htmx'
import type { PageRequest, RequestPhases } from '../htmx/phases'
import { loadItems, saveItems } from '../tab-storage'
import { clearChips } from './chips'
import { addUnsent, type Fields } from './unsent'

// The add field is cleared at submit, so that the next todo can be typed while this one is on its way.

/** The text that was last given back. Sent again unchanged, it keeps its id, in case only the answer was lost. */
const GIVEN_BACK = 'given back'

export function startComposer(): void {
  onRequest('prepare', (request) => {
    if (request.source.id !== 'composer') return
    assignId(request)
    if (!request.isScripted) clearField()
  })
  onRequest('finish', (request) => {
    if (request.source.id === 'composer' && !request.succeeded) giveBack(request)
  })
  onSwap('before', ({ page }) => page && followPlaceholder(page))
  listen('input', '#new-todo', clearError)
  correctAddress()
}

const field = (): HTMLInputElement | null => find('#new-todo')

function assignId(request: RequestPhases['prepare']): void {
  const fields = request.fields()
  const [givenBack] = loadItems<Fields>(GIVEN_BACK)
  const isAgain = givenBack?.title === fields.get('title') && !request.isScripted
  if (!fields.has('id')) request.setField('id', (isAgain && givenBack?.id) || newId())
  if (isAgain) saveItems(GIVEN_BACK, [])
}

/** The text of a failed add returns to the field if that is free, and otherwise waits beside it. */
function giveBack(request: PageRequest): void {
  const fields = Object.fromEntries(request.fields())
  const input = field()
  if (input && find('#new-error *')) input.setAttribute('aria-invalid', 'true')
  if (fields.title?.trim() === '') return

  const isRedirecting = request.response?.headers.has('HX-Redirect')
  if (input?.value !== '' || isRedirecting || !request.source.isConnected) {
    addUnsent({ typedAt: new Date().toISOString(), ...fields })
    return
  }
  input.value = fields.title ?? ''
  saveItems(GIVEN_BACK, [fields])
}

/** A refused add, or text shared from another app, shows a view at an address that is not its own. */
function correctAddress(): void {
  const from = find<HTMLInputElement>('#composer [name=from]')?.value
  if (from && field()?.defaultValue) history.replaceState(null, '', from)
}

/** A morph leaves the field alone, but in Upcoming it names a day, which midnight changes. */
function followPlaceholder(page: HTMLElement): void {
  const incoming = find<HTMLInputElement>('#new-todo', page)
  if (incoming) field()?.setAttribute('placeholder', incoming.placeholder)
}

function clearField(): void {
  const input = field()
  if (input) input.value = ''
  input?.focus()
  clearChips()
  clearError()
}

function clearError(): void {
  find('#new-error')?.replaceChildren()
  field()?.removeAttribute('aria-invalid')
}
