import { href } from '@/http/routing/href'
import { closest, find, findVisible, isRightToLeft, listen } from '../dom'
import { navigate } from '../htmx/htmx'
import { focusMain, skipNextAutofocus } from '../navigation/focus'
import { isMovable, moveRow } from '../rows/move'
import { focusedRow } from '../rows/row'
import { showHelp } from './help'
import { deleteTodo, openTodo, renameTodo, rescheduleTodo, shownRows, step, tickTodo } from './todo-keys'

const KEYS: Record<string, () => void> = {
  n: () => focusOrNavigate('#new-todo', href('/')),
  '/': () => focusOrNavigate('[type=search]', href('/search')),
  j: () => step(1),
  k: () => step(-1),
  x: tickTodo,
  e: renameTodo,
  d: rescheduleTodo,
  o: openTodo,
  Delete: deleteTodo,
  Backspace: deleteTodo,
  '<': () => moveToSection(isRightToLeft() ? 'next' : 'previous'),
  '>': () => moveToSection(isRightToLeft() ? 'previous' : 'next'),
  u: undo,
  g: () => {
    goToDeadline = Date.now() + 2000
  },
  '?': showHelp,
}

/** The keys that can follow `g`. */
const GO_TO: Record<string, () => void> = {
  i: () => navigate(href('/')),
  t: () => navigate(href('/today')),
  u: () => navigate(href('/upcoming')),
  a: () => navigate(href('/assigned')),
  l: () => navigate(href('/lists')),
  r: () => navigate(href('/trash')),
  s: () => navigate(href('/settings')),
}

const TYPING = 'input:not([type=checkbox]), textarea, select'
/** Escape closes these first, and the arrows are theirs. */
const OVERLAY = '.panel, .pop[open], dialog[open]'

let goToDeadline = 0

export function startShortcuts(): void {
  // Capturing, so as to see a menu before Escape has closed it.
  document.addEventListener('keydown', runShortcut, { capture: true })
  listen('keydown', '#new-todo, [type=search], #new-subtask, #pane textarea', (field, event) => {
    if (event.key !== 'Escape' || !isShortcut(event)) return
    const pane = closest(field, '#pane')
    if (pane) pane.focus()
    else focusMain()
  })
}

const isShortcut = ({ isComposing }: KeyboardEvent): boolean =>
  !isComposing && 'shortcuts' in document.body.dataset

function runShortcut(event: KeyboardEvent): void {
  if (!isShortcut(event) || closest(event.target, `${TYPING}, dialog`)) return

  const action = actionFor(event)
  if (!action) return
  event.preventDefault()
  action()
}

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  const { key, repeat } = event
  const goTo = Date.now() < goToDeadline ? GO_TO[key] : undefined
  goToDeadline = 0
  if (event.ctrlKey || event.metaKey) return key === 'z' && !event.shiftKey && !repeat ? undo : undefined
  if (goTo) {
    skipNextAutofocus()
    return goTo
  }
  if (key === 'ArrowUp' || key === 'ArrowDown') return arrowAction(event, key === 'ArrowUp' ? 'up' : 'down')
  // A held key may run down a list, but must not delete its way down it.
  if (event.altKey || (repeat && key !== 'j' && key !== 'k')) return undefined
  if (key === 'Enter') return closest(event.target, 'li .tick') ? openTodo : undefined
  if (key === 'Escape') return findVisible(OVERLAY) ? undefined : leave
  return KEYS[key]
}

/** Where there are no rows to step through, the arrows scroll as usual. */
function arrowAction({ altKey, target }: KeyboardEvent, direction: 'up' | 'down'): (() => void) | undefined {
  const row = focusedRow()
  if (altKey) return row && isMovable(row) ? () => moveRow(row, { direction }) : undefined
  if (closest(target, OVERLAY) || shownRows().length === 0) return undefined
  return () => step(direction === 'up' ? -1 : 1)
}

function moveToSection(section: 'previous' | 'next'): void {
  const row = focusedRow() ?? find('.row[aria-current]')
  if (row && find('.tick:enabled', row)) moveRow(row, { section })
}

function undo(): void {
  find<HTMLFormElement>('#toast form')?.requestSubmit()
}

/** Leaves the details, or Select. */
function leave(): void {
  const stopSelecting = find('[data-leave]')
  const link = find('#pane .leave') ?? stopSelecting
  if (link && link === stopSelecting) skipNextAutofocus()
  link?.click()
}

function focusOrNavigate(selector: string, url: string): void {
  const field = findVisible(selector)
  if (field) field.focus()
  else navigate(url)
}
