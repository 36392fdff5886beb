import { href } from '@/http/routing/href'
import { closest, find, findAll, findVisible } from '../dom'
import { navigate } from '../htmx/htmx'
import { focusMain, skipNextAutofocus } from '../navigation/focus'
import { moveRow } from '../rows/move'
import { controlOf, focusedRow } from '../rows/row'
import { showHelp } from './help'

const KEYS: Record<string, () => void> = {
  n: () => focusOrNavigate('#new-todo', href('/')),
  '/': () => focusOrNavigate('[type=search]', href('/search')),
  j: () => step(1),
  k: () => step(-1),
  x: tick,
  e: () => press('.rename'),
  d: () => press('.reschedule'),
  o: () => press('a.title'),
  Delete: () => press('.delete'),
  Backspace: () => press('.delete'),
  u: () => find<HTMLFormElement>('#toast form')?.requestSubmit(),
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

let goToDeadline = 0
/** A completed row sinks to the bottom, and the next step goes on from where it was. */
let ticked: { row: HTMLElement | null; rows: HTMLElement[] } | undefined

export function startShortcuts(): void {
  document.addEventListener('keydown', runShortcut)
}

function runShortcut(event: KeyboardEvent): void {
  const { key, target } = event
  if (event.isComposing || event.ctrlKey || event.metaKey || !('shortcuts' in document.body.dataset)) return
  if (key === 'Escape' && closest(target, '#new-todo, [type=search]')) focusMain()
  if (closest(target, `${TYPING}, dialog`)) return

  const action = actionFor(event)
  if (!action) return
  event.preventDefault()
  action()
}

function actionFor({ key, altKey, repeat }: KeyboardEvent): (() => void) | undefined {
  const goTo = Date.now() < goToDeadline ? GO_TO[key] : undefined
  goToDeadline = 0
  if (goTo) {
    skipNextAutofocus()
    return goTo
  }
  const row = closest(document.activeElement, '[data-sortable] > .row:has(.options)')
  const direction = ({ ArrowUp: 'up', ArrowDown: 'down' } as const)[key]
  if (row && direction && (altKey || document.activeElement?.matches('.options')))
    return () => moveRow(row, { direction })
  // A held key may run down a list, but must not delete its way down it.
  return altKey || (repeat && key !== 'j' && key !== 'k') ? undefined : KEYS[key]
}

const currentTodo = (): HTMLElement | null => closest(document.activeElement, '.row, .subject')

function press(selector: string): void {
  currentTodo()?.querySelector<HTMLElement>(selector)?.click()
}

function tick(): void {
  ticked = { row: currentTodo(), rows: findAll('.row') }
  press('.tick, .checkbox')
}

function focusOrNavigate(selector: string, url: string): void {
  const field = findVisible(selector)
  if (field) field.focus()
  else navigate(url)
}

function step(by: number): void {
  const row = focusedRow()
  const rows = row && ticked?.row === row ? ticked.rows.filter((row) => row.isConnected) : findAll('.row')
  ticked = undefined
  controlOf(rows[row ? rows.indexOf(row) + by : 0])?.focus()
}
