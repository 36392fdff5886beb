import { find, fromTemplate } from '../dom'
import { on, post } from '../htmx/htmx'
import { keep, recall } from '../tab-storage'

// Todos that failed while the add field was in use. They outlast a reload and a new sign-in.

type Fields = Record<string, string>

const stored = (): Fields[] => recall('unsent')

function store(unsent: Fields[]): void {
  keep('unsent', unsent)
  show()
}

export function keepUnsent(fields: Fields): void {
  store([...stored(), fields])
}

function show(): void {
  find('#unsent')?.replaceChildren(...stored().flatMap((fields) => offer(fields) ?? []))
}

function offer(fields: Fields): HTMLElement | undefined {
  const offer = fromTemplate('unsent-todo', fields.title)
  offer?.addEventListener('click', ({ target }) => {
    const form = find<HTMLFormElement>('#composer')
    if (!(target instanceof HTMLButtonElement) || !form) return
    store(stored().filter(({ id }) => id !== fields.id))
    find('#new-todo')?.focus()
    if (target.value === 'retry') void post(form, form.action, { listId: '', parentId: '', ...fields })
  })
  return offer
}

show()
on('finally:swap', () => {
  if (find('#unsent:empty')) show()
})
