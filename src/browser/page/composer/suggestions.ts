import { closest, find, findAll, listen } from '../dom'
import { onRequest, post } from '../htmx/htmx'
import { askedLine, lineBeforeCaret } from './chips'

// The list that comes with the chips. The focus stays in the field, and no option is chosen until an
// arrow says so, which leaves Enter free to add.

export function startSuggestions(): void {
  onRequest('done', ({ source }) => source.id === 'chips' && reset())
  listen('input', '#new-todo', reset)
  listen('click', '#suggestions > *', take)
  listen('mousedown', '#chips', (_, event) => event.preventDefault())
  // It goes before the shortcuts, for which Escape leaves the field.
  document.addEventListener(
    'keydown',
    (event) => {
      if (!closest(event.target, '#new-todo') || event.isComposing || event.shiftKey || !usesKey(event.key))
        return
      event.preventDefault()
      event.stopPropagation()
    },
    true,
  )
  reset()
}

const field = (): HTMLInputElement | null => find('#new-todo')

/** On a slow link the list is behind the typing, so options that no longer fit are dropped. */
function currentOptions(): HTMLElement[] {
  const line = lineBeforeCaret()
  for (const option of line === askedLine() ? [] : findAll('#suggestions > *')) {
    const { text = '', start } = option.dataset
    const typed = line.slice(Number(start)).toLowerCase()
    if (!typed || !text.toLowerCase().startsWith(typed)) option.remove()
  }
  find('#suggestions:empty')?.remove()
  return findAll('#suggestions > *')
}

function usesKey(key: string): boolean {
  const options = currentOptions()
  const index = options.findIndex((option) => option.ariaSelected === 'true')
  const [first, chosen] = [options[0], options[index]]
  if (!first) return false

  if (key === 'ArrowDown') choose(options[index + 1])
  else if (key === 'ArrowUp') choose(chosen ? options[index - 1] : options.at(-1))
  else if (key === 'Escape') close()
  else if (chosen && (key === 'Enter' || key === 'Tab')) take(chosen)
  // Reopening is a change, which a Tab on its way to the next control must not make.
  else if (key === 'Tab' && !first.dataset.reopen) take(first)
  else return false
  return true
}

function choose(chosen?: HTMLElement): void {
  const options = findAll('#suggestions > *')
  for (const option of options) option.ariaSelected = `${option === chosen}`
  field()?.setAttribute('aria-controls', options.length > 0 ? 'suggestions' : '')
  field()?.setAttribute('aria-activedescendant', chosen?.id ?? '')
}

function reset(): void {
  currentOptions()
  choose()
}

function close(): void {
  find('#suggestions')?.remove()
  choose()
}

function take({ dataset: { text, start, reopen } }: HTMLElement): void {
  const [input, form] = [field(), find<HTMLFormElement>('#reopen')]
  if (!input || !form) return
  if (reopen) {
    post(form, reopen, {})
    input.value = ''
  } else {
    // The rest of a word that the caret is in goes too.
    const caret = lineBeforeCaret().length
    const rest = /^\S* ?/.exec(input.value.slice(caret))?.[0] ?? ''
    input.setRangeText(`${text} `, Number(start), caret + rest.length, 'end')
  }
  close()
  input.focus()
  input.dispatchEvent(new Event('input', { bubbles: true }))
}
