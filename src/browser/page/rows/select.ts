import { find, findAll, listen } from '../dom'
import { onSwap } from '../htmx/htmx'

// While selecting: Select all, ranges with Shift, and the count.

/** The box that was last clicked, which a range starts from. */
let anchor: HTMLInputElement | undefined

export function startSelect(): void {
  listen('click', '[data-select-all]', () => check(boxes(), !boxes().every((box) => box.checked)))
  listen('click', '.row:has([name=ids]:enabled)', pick)
  listen('change', '[name=ids]', showCount)
  onSwap('after', showCount)
  showCount()
}

const boxes = (): HTMLInputElement[] => findAll('[name=ids]:enabled')

function pick(row: HTMLElement, event: MouseEvent): void {
  const box = find<HTMLInputElement>('[name=ids]', row)
  if (!box) return
  const isOnBox = event.target === box
  if (event.shiftKey) {
    // Browsers differ on whether a Shift-click on a label reaches its box.
    if (!isOnBox) event.preventDefault()
    const all = boxes()
    const ends = [box, anchor?.isConnected ? anchor : box].map((end) => all.indexOf(end))
    check(all.slice(Math.min(...ends), Math.max(...ends) + 1), isOnBox ? box.checked : !box.checked)
  }
  anchor = box
}

function check(range: HTMLInputElement[], checked: boolean): void {
  for (const box of range) box.checked = checked
  showCount()
}

function showCount(): void {
  find('#selected-count')?.replaceChildren(`${findAll('[name=ids]:checked').length}`)
}
