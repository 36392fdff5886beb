import { closest, find } from '../dom'
import { editOpenTitle } from '../forms/pane-fields'
import { onRequest } from '../htmx/htmx'
import { isShown } from './row'

// The first half of a double click can take its row away, or open its todo. So what is under the pointer
// for the second half does not count.

let firstClicked: EventTarget | null = null
/** A title whose todo is not to open after all. */
let abandoned: HTMLElement | null = null

export function startDoubleClick(): void {
  document.addEventListener('click', judgeClick, { capture: true })
  onRequest('response', (request) => request.source === abandoned && request.discard())
}

function judgeClick(event: MouseEvent): void {
  // Keys and the script click too, with a count of zero.
  if (event.detail === 0) return
  if (event.detail === 1) {
    firstClicked = event.target
    abandoned = null
    return
  }
  const [firstRow, row] = [closest(firstClicked, '.row'), closest(event.target, '.row')]
  const title = closest(firstClicked, 'a.title')
  const renames = title && firstRow && find('.tick:enabled', firstRow)
  if (!renames && (!row || row === firstRow)) return

  event.preventDefault()
  event.stopPropagation()
  if (!renames || event.detail > 2) return
  abandoned = title
  const rename = find(`#${firstRow.id} .rename`)
  if (isShown(closest(rename, '.row') ?? firstRow)) rename?.click()
  else editOpenTitle()
}
