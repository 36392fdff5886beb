import { newId } from '@/model/ids'
import { closest, find, findAll, listen } from '../dom'
import { onRequest, onSwap } from '../htmx/htmx'
import type { PageRequest, Swap } from '../htmx/phases'

// What makes the pane's fields feel edited in place. Saving is in autosave.ts.

export function startPaneFields(): void {
  listen('keydown', '#pane #field-title', (_, event) => {
    if (event.key !== 'Enter' || event.isComposing) return
    event.preventDefault()
    find('#pane')?.focus()
  })
  listen('click', '.notes', (_, { target }) => {
    if (getSelection()?.isCollapsed && !closest(target, 'a')) find('#field-notes')?.focus()
  })
  document.addEventListener('toggle', followPicker, { capture: true })
  onSwap('after', resetPickers)
  onRequest('prepare', (request) => {
    if (request.source.id !== 'subtask-form') return
    request.setField('id', newId())
    changeSubtask(() => '')
  })
  onRequest('finish', (request) => !request.succeeded && giveBack(request))
}

export function editOpenTitle(): void {
  const field = find<HTMLTextAreaElement>('#pane #field-title')
  field?.focus()
  field?.setSelectionRange(field.value.length, field.value.length)
}

/** What was left in a closed picker no longer holds it back from following the todo. */
function followPicker({ target }: Event): void {
  const picker = closest<HTMLDetailsElement>(target, '.picker')
  if (!picker) return
  if (!picker.open) find('form', picker)?.removeAttribute('data-dirty')
  else if (matchMedia('(pointer: fine)').matches) find('.input:not([type])', picker)?.focus()
}

/** A control that was once touched shows what a morph gave it only after a reset. */
function resetPickers({ request }: Swap): void {
  const refused = request?.succeeded ? undefined : request?.source
  for (const form of findAll<HTMLFormElement>('.picker form:not([data-dirty])'))
    if (form !== refused) form.reset()
}

function changeSubtask(change: (text: string) => string): void {
  const field = find<HTMLInputElement>('#new-subtask')
  if (field) field.value = change(field.value)
}

function giveBack({ source, fields }: PageRequest): void {
  closest(source, '.picker')?.toggleAttribute('open', true)
  if (source.id === 'subtask-form') changeSubtask((text) => `${fields().get('title')} ${text}`.trim())
}
