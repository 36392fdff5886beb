import { find, findAll, listen } from '../dom'
import { onRequest, onSwap } from '../htmx/htmx'
import { loadItems, saveItems } from '../tab-storage'

// What was typed into an add field is there again when the user comes back to the page in this tab.

const PANE_FORMS = '#subtask-form, #comment-form'
const ADD_FORMS = '#composer, #subtask-form, #comment-form'

export function startDrafts(): void {
  listen('input', ADD_FORMS, saveDraft)
  onRequest('prepare', ({ source, isScripted }) => {
    if (source.matches(ADD_FORMS) && !isScripted) saveItems(keyOf(source), [])
  })
  // By now, the text of an add that failed is back in its field.
  onRequest('done', ({ source, succeeded }) => {
    if (source.matches(ADD_FORMS) && !succeeded) saveDraft(source)
  })
  onSwap('after', ({ isNavigation }) => restoreDrafts(isNavigation ? ADD_FORMS : PANE_FORMS))
  restoreDrafts(ADD_FORMS)
}

const fieldOf = (form: HTMLElement, name: string): HTMLInputElement | null => find(`[name=${name}]`, form)

const typedIn = (form: HTMLElement): HTMLInputElement | null =>
  fieldOf(form, 'title') ?? fieldOf(form, 'text')

const keyOf = (form: HTMLElement): string => `draft ${form.id} ${fieldOf(form, 'from')?.value.split('?')[0]}`

const saveDraft = (form: HTMLElement): void => saveItems(keyOf(form), [['title', typedIn(form)?.value]])

function restoreDrafts(selector: string): void {
  for (const form of findAll(selector)) {
    const field = typedIn(form)
    const title = new URLSearchParams(loadItems<string[]>(keyOf(form))).get('title')
    if (!field || field.value || !title) continue
    field.value = title
    form.toggleAttribute('data-dirty', true)
  }
}
