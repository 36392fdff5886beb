import { findAll, listen } from '../dom'

export function startSelectAll(): void {
  listen('click', '[data-select-all]', () => {
    const boxes = findAll<HTMLInputElement>('[name=ids]:enabled')
    const checked = !boxes.every((box) => box.checked)
    for (const box of boxes) box.checked = checked
  })
}
