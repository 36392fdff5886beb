import { find, fromTemplate } from '../dom'
import { onSwap, post } from '../htmx/htmx'
import { loadItems, saveItems } from '../tab-storage'

// Todos that failed while the add field was in use. They outlast a reload and a new sign-in.

export type Fields = Record<string, string>

export function startUnsent(): void {
  onSwap('after', () => find('#unsent:empty') && show())
  show()
}

export function addUnsent(fields: Fields): void {
  save([...load(), fields])
}

const load = (): Fields[] => loadItems('unsent')

function save(unsent: Fields[]): void {
  saveItems('unsent', unsent)
  show()
}

function show(): void {
  find('#unsent')?.replaceChildren(...load().flatMap((fields) => offerRetry(fields) ?? []))
}

function offerRetry(fields: Fields): HTMLElement | undefined {
  const offer = fromTemplate('unsent-todo', fields.title)
  offer?.addEventListener('click', ({ target }) => {
    const form = find<HTMLFormElement>('#composer')
    if (!(target instanceof HTMLButtonElement) || !form) return
    save(load().filter(({ id }) => id !== fields.id))
    find('#new-todo')?.focus()
    if (target.value === 'retry') post(form, form.action, { listId: '', parentId: '', ...fields })
  })
  return offer
}
