import { fromTemplate, listen } from '../dom'
import { post } from '../htmx/htmx'

// Several lines pasted into the add field can become a todo each, or one.

const BULLET = /^(?:[-*+•]|\d+[.)])\s+(?:\[ ?\]\s+)?/

export function startPaste(): void {
  listen('paste', '#new-todo', offerChoice)
}

function offerChoice(field: HTMLInputElement, event: ClipboardEvent): void {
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
      for (const line of lines) post(form, form.action, { title: line.replace(BULLET, '') })
    } else {
      field.setRangeText(lines.join(' '), field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end')
      field.dispatchEvent(new Event('input', { bubbles: true }))
    }
  })
}
