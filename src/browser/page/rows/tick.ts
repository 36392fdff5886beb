import { onRequest } from '../htmx/htmx'
import type { PageRequest } from '../htmx/phases'

// A tick shows at once. The answer confirms it, and a failure takes it back.

const rollbacks = new WeakMap<PageRequest, () => void>()

export function startTick(): void {
  onRequest('prepare', showTick)
  onRequest('finish', (request) => {
    if (!request.succeeded) rollbacks.get(request)?.()
  })
}

function showTick(request: PageRequest): void {
  const { submitter: tick, source: form, url } = request
  if (!tick?.matches('.tick')) return
  const show = (done: boolean): void => {
    tick.setAttribute('aria-checked', `${done}`)
    form.setAttribute('action', url.replace(/\w+$/, done ? 'reopen' : 'complete'))
  }
  const wasDone = tick.getAttribute('aria-checked') === 'true'
  show(!wasDone)
  // Of several quick ticks that all fail, the first knows how the todo really stands.
  tick.dataset.stood ??= `${wasDone}`
  rollbacks.set(request, () => show((tick.dataset.stood ?? `${wasDone}`) === 'true'))
}
