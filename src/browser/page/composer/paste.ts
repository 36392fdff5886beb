import { fromTemplate, listen } from '../dom'
import { post } from '../htmx/htmx'

const BULLET = /^(?:[-*+•]|\d+[.)])\s+(?:\[ ?\]\s+)?/

listen<'paste', HTMLInputElement>('paste', '#new-todo', (field, event) => {
  const lines = (event.clipboardData?.getData('text/plain') ?? '')
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter(Boolean)
  const offer = lines.length > 1 && fromTemplate('paste-offer', `${lines.length}`)
  const { form } = field
  if (!offer || !form) return

  event.preventDefault()
  form.append(offer)
  offer.querySelector('button')?.focus()
  offer.addEventListener('click', ({ target }) => {
    if (!(target instanceof HTMLButtonElement)) return
    field.focus()
    offer.remove()
    if (target.value === 'each') {
      for (const line of lines) void post(form, form.action, { title: line.replace(BULLET, '') })
    } else {
      field.setRangeText(lines.join(' '), field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end')
      field.dispatchEvent(new Event('input', { bubbles: true }))
    }
  })
})
