import { find } from '../dom'
import { onRequest } from '../htmx/htmx'

// Keys pressed while the rename field is on its way are meant for it, and must not run as shortcuts.

let pressed: string[] | undefined

export function startTypeAhead(): void {
  onRequest('send', ({ source }) => {
    if (source.matches('.rename')) pressed = []
  })
  addEventListener('keydown', collect, { capture: true })
  // By now the field has the focus.
  onRequest('done', ({ source }) => source.matches('.rename') && replay())
}

function collect(event: KeyboardEvent): void {
  if (!pressed || event.ctrlKey || event.metaKey || event.key === 'Tab') return
  pressed.push(event.key)
  event.preventDefault()
  event.stopPropagation()
}

function replay(): void {
  const keys = pressed ?? []
  pressed = undefined
  const field = find<HTMLInputElement>('.renaming [name=title]:focus')
  if (!field) return
  for (const key of keys) {
    if (key === 'Enter') field.form?.requestSubmit()
    if (key === 'Escape') find('[data-close]', field.form ?? undefined)?.click()
    if (key === 'Enter' || key === 'Escape') return
    if (key === 'Backspace') field.value = [...field.value].slice(0, -1).join('')
    else if ([...key].length === 1) field.value += key
  }
}
