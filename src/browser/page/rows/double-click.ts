import { closest } from '../dom'

/** The first half of a double click can take its row away, and put the next one under the pointer. */
export function startDoubleClick(): void {
  let firstClicked: HTMLElement | null = null

  const ignoreOtherRow = (event: MouseEvent): void => {
    const row = closest(event.target, '.row')
    if (event.detail <= 1) firstClicked = row
    else if (row && row !== firstClicked) event.preventDefault()
  }
  document.addEventListener('click', ignoreOtherRow, { capture: true })
}
