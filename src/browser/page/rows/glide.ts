import { findAll } from '../dom'

const GLIDE = { duration: 180, easing: 'ease-out' }

const topOf = (item: HTMLElement): number => item.getBoundingClientRect().top

/** Makes a change, and slides the rows from where they were to where they are. New ones fade in. */
export function glide(change: () => void): void {
  // A row that slid would carry its open menu off with it.
  const items = (): HTMLElement[] => findAll('.rows > li:not(:has(.row-menu)), .subtask')
  const before = new Map(items().map((item) => [item, item.offsetHeight > 0 ? topOf(item) : undefined]))
  change()
  if (matchMedia('(prefers-reduced-motion)').matches) return

  for (const [item, to] of new Map(items().map((item) => [item, topOf(item)]))) {
    const from = before.get(item)
    if (from === undefined) item.animate({ opacity: [0, 1] }, GLIDE)
    else if (from !== to && Math.min(from, to) < innerHeight)
      item.animate({ translate: [`0 ${from - to}px`, '0 0'] }, GLIDE)
  }
}
