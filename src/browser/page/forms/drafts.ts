import { find, findAll, listen } from '../dom'
import { onRequest, onSwap } from '../htmx/htmx'
import { refresh } from '../live/updates'
import { focusMain } from '../navigation/focus'
import { loadItems, saveItems } from '../tab-storage'

// What was typed and not yet saved is there again when the user comes back to the page in this tab.

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

const DRAFTED = '#details, #composer'

export function startDrafts(): void {
  listen('input', DRAFTED, saveDraft)
  listen<'click', HTMLButtonElement>('click', '[data-discard]', ({ form }) => form && discardEdits(form))
  onRequest('prepare', ({ source, isScripted }) => {
    if (isDrafted(source) && source.id === 'composer' && !isScripted) clearDraft(source)
  })
  onRequest('response', ({ source, isWrite, succeeded }) => {
    const isSaved = isWrite && succeeded && !source.hasAttribute('data-dirty')
    if (isDrafted(source) && source.id === 'details' && isSaved) clearDraft(source)
  })
  // By now, the text of an add that failed is back in its field.
  onRequest('done', ({ source, succeeded }) => {
    if (isDrafted(source) && !succeeded) saveDraft(source)
  })
  onSwap('after', ({ isNavigation }) => isNavigation && restoreDrafts())
  restoreDrafts()
}

const isDrafted = (element: Element): element is HTMLFormElement => element.matches(DRAFTED)

const keyOf = (form: HTMLFormElement): string =>
  `draft ${form.id} ${find<Control>('[name=from]', form)?.value.split('?')[0]}`

const saveDraft = (form: HTMLFormElement): void => saveItems(keyOf(form), [...new FormData(form)])

const clearDraft = (form: HTMLFormElement): void => saveItems(keyOf(form), [])

function discardEdits(form: HTMLFormElement): void {
  clearDraft(form)
  focusMain()
  form.removeAttribute('data-dirty')
  form.reset()
  refresh()
}

function restoreDrafts(): void {
  for (const form of findAll<HTMLFormElement>(DRAFTED)) restoreDraft(form)
}

function restoreDraft(form: HTMLFormElement): void {
  const draft = new URLSearchParams(loadItems<string[]>(keyOf(form)))
  const isComposer = form.id === 'composer'
  if (draft.size === 0) return
  if (isComposer && (find<Control>('[name=title]', form)?.value || !draft.get('title'))) return

  // The details form gets its `base` back too, so that changes made meanwhile are still noticed.
  for (const control of findAll<Control>(isComposer ? '[name=title]' : '[name]', form)) {
    if (control instanceof HTMLInputElement && control.type === 'checkbox') {
      control.checked = draft.has(control.name, control.value)
    } else if (draft.has(control.name)) {
      control.value = draft.get(control.name) ?? ''
    }
  }
  form.toggleAttribute('data-dirty', true)
}
