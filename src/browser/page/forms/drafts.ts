import { find, listen } from '../dom'
import { onRequest, onSwap } from '../htmx/htmx'
import { loadItems, saveItems } from '../tab-storage'

// What was typed into the add field is there again when the user comes back to the page in this tab.

export function startDrafts(): void {
  listen('input', '#composer', saveDraft)
  onRequest('prepare', ({ source, isScripted }) => {
    if (source.id === 'composer' && !isScripted) saveItems(keyOf(source), [])
  })
  // By now, the text of an add that failed is back in its field.
  onRequest('done', ({ source, succeeded }) => {
    if (source.id === 'composer' && !succeeded) saveDraft(source)
  })
  onSwap('after', ({ isNavigation }) => isNavigation && restoreDraft())
  restoreDraft()
}

const fieldOf = (form: HTMLElement, name: string): HTMLInputElement | null => find(`[name=${name}]`, form)

const keyOf = (form: HTMLElement): string => `draft composer ${fieldOf(form, 'from')?.value.split('?')[0]}`

const saveDraft = (form: HTMLElement): void =>
  saveItems(keyOf(form), [['title', fieldOf(form, 'title')?.value]])

function restoreDraft(): void {
  const form = find('#composer')
  const field = form && fieldOf(form, 'title')
  const title = form && new URLSearchParams(loadItems<string[]>(keyOf(form))).get('title')
  if (!field || field.value || !title) return
  field.value = title
  form.toggleAttribute('data-dirty', true)
}
