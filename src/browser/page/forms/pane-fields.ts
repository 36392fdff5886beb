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
  listen<'keydown', HTMLFormElement>('keydown', '.commenting', (form, { key, ctrlKey, metaKey }) => {
    if (key === 'Enter' && (ctrlKey || metaKey)) form.requestSubmit()
  })
  listen('click', '#notes .notes', (_, { target }) => {
    if (getSelection()?.isCollapsed && !closest(target, 'a')) find('#field-notes')?.focus()
  })
  document.addEventListener('toggle', followPicker, { capture: true })
  onSwap('after', resetPickers)
  onRequest('prepare', (request) => {
    if (request.source.id === 'subtask-form') request.setField('id', newId())
    const field = addFieldOf(request.source)
    if (field) field.value = ''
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

/** The field of a form that adds to the todo, which is free for the next text while one is on its way. */
function addFieldOf({ id }: Element): HTMLInputElement | null {
  if (id === 'subtask-form') return find('#new-subtask')
  return id === 'comment-form' ? find('#comment-form textarea') : null
}

function giveBack({ source, fields }: PageRequest): void {
  closest(source, '.picker')?.toggleAttribute('open', true)
  const field = addFieldOf(source)
  if (field) field.value = `${fields().get(field.name)} ${field.value}`.trim()
}
