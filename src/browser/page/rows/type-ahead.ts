import { find } from '../dom'
import { on } from '../htmx/htmx'

// Keys pressed while the rename field is on its way are meant for it, and must not run as shortcuts.

let pressed: string[] | undefined

on('before:request', ({ sourceElement }) => {
  if (sourceElement.matches('.rename')) pressed = []
})

addEventListener(
  'keydown',
  (event) => {
    if (!pressed || event.ctrlKey || event.metaKey || event.key === 'Tab') return
    pressed.push(event.key)
    event.preventDefault()
    event.stopPropagation()
  },
  { capture: true },
)

on('finally:request', ({ sourceElement }) => {
  if (!sourceElement.matches('.rename')) return
  const keys = pressed ?? []
  pressed = undefined
  const field = find<HTMLInputElement>('.renaming [name=title]:focus')
  if (!field) return
  for (const key of keys) {
    if (key === 'Enter') return field.form?.requestSubmit()
    if (key === 'Escape') return find('[data-close]', field.form ?? undefined)?.click()
    if (key === 'Backspace') field.value = [...field.value].slice(0, -1).join('')
    else if ([...key].length === 1) field.value += key
  }
})
