import { find, fromTemplate, here } from '../dom'
import { type Exchange, isWrite, on, succeeded } from './htmx'

// Decides what each answer may do to the page.

on('config:request', (exchange) => {
  // A search is one step in the history, not one for each letter.
  if (exchange.sourceElement.closest('.search') && location.pathname === exchange.request.action) {
    exchange.push = 'false'
    exchange.replace = 'true'
  }
})

on('config:request', (exchange) => {
  // Undo pressed before this change is answered would take back the one before it.
  if (isWrite(exchange) && !exchange.sourceElement.matches('#composer, #toast form'))
    find('#toast')?.replaceChildren()
})

on('after:request', (exchange, event) => {
  const { response } = exchange
  if (!response || response.headers.has('HX-Redirect')) return
  const isPartials = response.headers.has('HX-Reswap')
  const isPage = exchange.target === document.body && !isPartials

  // A proxy's error page must not replace anything, nor ours a part of the page.
  if (!isOurs(exchange) || (!succeeded(exchange) && !isPage && !isPartials)) event.preventDefault()
  else if (isPage && isWrite(exchange)) answerWithPage(exchange, response.raw)
  if (event.defaultPrevented) tellUnreachable(exchange)
  else if (isWrite(exchange) && succeeded(exchange)) find('#toast .failed')?.remove()
})

on('before:swap', (exchange, event) => {
  const { tasks } = event.detail
  if (!hasMovedOn(exchange) || !exchange.response?.headers.has('HX-Reswap')) return
  // These rows and counts are for a page that the user has left. The live stream has this one's.
  tasks.splice(0, tasks.length, ...tasks.filter(({ target }) => target?.matches('[role=status]')))
})

on('error', tellUnreachable)

const isOurs = ({ response }: Exchange): boolean => response?.headers.has('X-Request-Id') ?? false

function hasMovedOn({ request }: Exchange): boolean {
  const from = request?.headers['HX-Current-URL']
  return from !== undefined && from.split('#')[0] !== location.origin + here()
}

/** A post that leads back to this page, or shows its form again, morphs it. One that leads away is a navigation. */
function answerWithPage(exchange: Exchange, { redirected, url }: Response): void {
  if (hasMovedOn(exchange)) {
    Object.assign(exchange, {
      select: '#toast > *',
      target: '#toast',
      swap: 'innerHTML show:none ignoreTitle',
      push: 'false',
    })
  } else if (!redirected || url === location.origin + here()) {
    Object.assign(exchange, { swap: 'outerMorph show:none', push: 'false' })
  }
}

function tellUnreachable({ sourceElement }: Exchange): void {
  // The chips are only a preview, and the add itself will say if something is wrong.
  if (sourceElement.id !== 'chips') find('#toast')?.replaceChildren(fromTemplate('unreachable') ?? '')
}
