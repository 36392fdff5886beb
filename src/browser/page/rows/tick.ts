import { type Exchange, on, succeeded } from '../htmx/htmx'

// A tick shows at once. The answer confirms it, and a failure takes it back.

const ticks = new WeakMap<Exchange, () => void>()

on('config:request', (exchange) => {
  const tick = exchange.request.submitter
  if (!tick?.matches('.tick')) return
  const done = tick.getAttribute('aria-checked') !== 'true'
  const show = (done: boolean): void => {
    tick.setAttribute('aria-checked', `${done}`)
    exchange.sourceElement.setAttribute(
      'action',
      exchange.request.action.replace(/\w+$/, done ? 'reopen' : 'complete'),
    )
  }
  show(done)
  // Of several quick ticks that all fail, the first knows how the todo really stands.
  if (tick.dataset.stood === undefined) tick.dataset.stood = `${!done}`
  ticks.set(exchange, () => show(tick.dataset.stood === undefined ? !done : tick.dataset.stood === 'true'))
})

on('finally:request', (exchange) => {
  if (!succeeded(exchange)) ticks.get(exchange)?.()
})
