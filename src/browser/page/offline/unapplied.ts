import { find, listen } from '../dom'
import { onSwap } from '../htmx/htmx'
import { keepingFocus } from '../navigation/focus'
import { askWorker, onWorkerEvent } from './service-worker'

// Changes made offline that the server then refused. Only the service worker knows of them, so it sends the HTML.

let html = ''

export function startUnapplied(): void {
  onWorkerEvent(({ userId, unapplied }) => {
    html = userId === document.body.dataset.user ? unapplied : ''
    show()
  })
  onSwap('after', show)
  listen<'click', HTMLButtonElement>('click', '#unapplied button', ({ name, value }) =>
    askWorker({ name, id: value }),
  )
}

function show(): void {
  const container = find('#unapplied')
  if (!container || (container.dataset.shown ?? '') === html) return
  container.dataset.shown = html
  keepingFocus(() => {
    container.innerHTML = html
  })
}
