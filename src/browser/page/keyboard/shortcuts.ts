import { href } from '@/http/routing/href'
import { closest, find, findAll, findVisible } from '../dom'
import { controlOf, skipNextAutofocus } from '../navigation/focus'
import { htmx } from '../htmx/htmx'
import { moveRow } from '../rows/drag'

const PLACES: Record<string, string> = {
  i: href('/'),
  t: href('/today'),
  u: href('/upcoming'),
  a: href('/assigned'),
  l: href('/lists'),
  r: href('/trash'),
  s: href('/settings'),
}

const TYPING = 'input:not([type=checkbox]), textarea, select'

const currentRow = (): HTMLElement | null => closest(document.activeElement, '.row, .subject')

const press = (selector: string) => (): void => currentRow()?.querySelector<HTMLElement>(selector)?.click()

const KEYS: Record<string, () => void> = {
  n: () => focusOrGo('#new-todo', href('/')),
  '/': () => focusOrGo('[type=search]', href('/search')),
  j: () => step(1),
  k: () => step(-1),
  x: () => {
    ticked = { row: currentRow(), rows: findAll('.row') }
    press('.tick, .checkbox')()
  },
  e: press('.rename'),
  d: press('.reschedule'),
  o: press('a.title'),
  Delete: press('.delete'),
  Backspace: press('.delete'),
  u: () => find<HTMLFormElement>('#toast form')?.requestSubmit(),
  g: () => {
    goingUntil = Date.now() + 2000
  },
  '?': showHelp,
}

let goingUntil = 0
/** A completed row sinks to the bottom, and the next step goes on from where it was. */
let ticked: { row: HTMLElement | null; rows: HTMLElement[] } | undefined

document.addEventListener('keydown', (event) => {
  const { key, target } = event
  if (event.isComposing || event.ctrlKey || event.metaKey || !('shortcuts' in document.body.dataset)) return
  if (key === 'Escape' && closest(target, '#new-todo, [type=search]'))
    find('#main')?.focus({ preventScroll: true })
  if (closest(target, `${TYPING}, dialog`)) return

  const action = actionFor(event)
  if (!action) return
  event.preventDefault()
  action()
})

function actionFor({ key, altKey, repeat }: KeyboardEvent): (() => void) | undefined {
  const place = Date.now() < goingUntil ? PLACES[key] : undefined
  goingUntil = 0
  if (place) {
    skipNextAutofocus()
    return () => go(place)
  }
  const row = closest(document.activeElement, '.row:has(.grip)')
  const direction = ({ ArrowUp: 'up', ArrowDown: 'down' } as const)[key]
  if (row && direction && (altKey || document.activeElement?.matches('.grip')))
    return () => moveRow(row, { direction })
  // A held key may run down a list, but must not delete its way down it.
  return altKey || (repeat && key !== 'j' && key !== 'k') ? undefined : KEYS[key]
}

function go(url: string): void {
  void htmx.ajax('GET', url, { target: document.body, swap: 'outerSync show:top', push: 'true' })
}

function focusOrGo(selector: string, url: string): void {
  const field = findVisible(selector)
  if (field) field.focus()
  else go(url)
}

function step(by: number): void {
  const row = closest(document.activeElement, '.row')
  const rows = row && ticked?.row === row ? ticked.rows.filter((row) => row.isConnected) : findAll('.row')
  ticked = undefined
  controlOf(rows[row ? rows.indexOf(row) + by : 0])?.focus()
}

async function showHelp(): Promise<void> {
  // It goes after the body, where no swap reaches it.
  if (!find('#help')) {
    const answer = await fetch(href('/shortcuts'), { headers: { 'HX-Request': 'true' } }).catch(
      () => undefined,
    )
    if (answer?.ok && !find('#help')) document.body.insertAdjacentHTML('afterend', await answer.text())
  }
  find<HTMLDialogElement>('#help')?.showModal()
}
