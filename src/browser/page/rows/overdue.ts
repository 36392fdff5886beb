import { findAll } from '../dom'
import { refresh } from '../live/updates'

const MINUTE_MS = 60_000

/** An open page asks for itself again once the minute that a todo is due in has passed. */
export function startOverdue(): void {
  const hasPassed = ({ dataset }: HTMLElement): boolean => Number(dataset.dueAt) + MINUTE_MS <= Date.now()
  setInterval(() => {
    if (!document.hidden && findAll('[data-due-at]').some(hasPassed)) refresh()
  }, MINUTE_MS / 4)
}
