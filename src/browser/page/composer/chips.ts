import { LIMITS } from '@/model/limits'
import { find, isRightToLeft, listen } from '../dom'
import { abortRequestFrom, onRequest } from '../htmx/htmx'

// The chips under the add field, which show what the server reads in the text so far.

let asked = ''

export function startChips(): void {
  onRequest('check', (request) => {
    if (request.source.id !== 'chips') return
    const title = request.fields().get('title') ?? ''
    if (title.trim() !== '' && title.length <= LIMITS.title) return
    request.cancel()
    clearChips()
  })
  onRequest('done', ({ source }) => source.id === 'chips' && showLatest(source))
  onRequest('prepare', (request) => {
    if (request.source.id !== 'chips') return
    asked = lineBeforeCaret()
    request.setField('caret', `${asked.length}`)
  })
  listen('click', '.chip', keepAsText)
}

/** The line that the server was last asked about. */
export const askedLine = (): string => asked

export function lineBeforeCaret(): string {
  const input = find<HTMLInputElement>('#new-todo')
  return input?.value.slice(0, input.selectionEnd ?? undefined) ?? ''
}

export function clearChips(): void {
  const chips = find('#chips')
  if (!chips) return
  abortRequestFrom(chips)
  chips.replaceChildren()
  find('#new-todo')?.removeAttribute('aria-activedescendant')
  find('#new-todo')?.removeAttribute('aria-controls')
}

/** The chips keep to one line, which on a phone has room for about two. It follows the typing, as the field does. */
function showLatest(chips: Element): void {
  chips.scrollLeft = isRightToLeft() ? -chips.scrollWidth : chips.scrollWidth
}

/** The words of a dismissed chip stay in the title. */
function keepAsText(chip: HTMLButtonElement): void {
  chip.replaceWith(
    Object.assign(document.createElement('input'), { type: 'hidden', name: 'keep', value: chip.value }),
  )
  const field = find('#new-todo')
  field?.focus()
  field?.dispatchEvent(new Event('input'))
}
