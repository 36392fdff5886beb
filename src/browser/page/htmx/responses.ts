import { find, fromTemplate, here } from '../dom'
import { onRequest, onSwap } from './htmx'
import type { PageRequest, RequestPhases } from './phases'

// Decides what each response may do to the page, and says so when there is none to use.

export function startResponses(): void {
  onRequest('prepare', ({ isWrite, source }) => {
    // Undo pressed before this change is answered would take back the one before it.
    if (isWrite && !source.matches('#composer, #toast form')) find('#toast')?.replaceChildren()
  })
  onRequest('response', judgeResponse)
  onRequest('error', showUnreachable)
  onSwap('check', (swap) => {
    const { request } = swap
    // These rows and counts are for a page that the user has left. The live stream has this one's.
    if (request && hasPartials(request) && hasLeftPage(request)) swap.limitTo('[role=status]')
  })
}

/** A proxy's error page, or a hotspot's welcome, lacks our request id. */
export const isOurs = (response: Response): boolean => response.headers.has('X-Request-Id')

function judgeResponse(request: RequestPhases['response']): void {
  const { response, isWrite, succeeded } = request
  if (response.headers.has('HX-Redirect')) return
  const isPage = request.target === document.body && !hasPartials(request)

  // A proxy's error page must not replace anything, nor ours a part of the page.
  if (!isOurs(response) || (!succeeded && !isPage && !hasPartials(request))) {
    request.discard()
    showUnreachable(request)
    return
  }
  if (isWrite && isPage) choosePageSwap(request)
  if (isWrite && succeeded) find('#toast .failed')?.remove()
}

/** A post that leads back to this page, or shows its form again, morphs it. One that leads away is a navigation. */
function choosePageSwap(request: RequestPhases['response']): void {
  const { redirected, url } = request.response
  if (hasLeftPage(request)) {
    request.swapAs({ select: '#toast > *', target: '#toast', swap: 'innerHTML show:none ignoreTitle' })
  } else if (!redirected || url === location.origin + here()) {
    request.swapAs({ swap: 'outerMorph show:none' })
  }
}

const hasPartials = ({ response }: PageRequest): boolean => response?.headers.has('HX-Reswap') ?? false

function hasLeftPage({ headers }: PageRequest): boolean {
  const from = headers['HX-Current-URL']
  return from !== undefined && from.split('#')[0] !== location.origin + here()
}

function showUnreachable({ source }: PageRequest): void {
  // The chips are only a preview, and the add itself will say if something is wrong.
  if (source.id !== 'chips') find('#toast')?.replaceChildren(fromTemplate('unreachable') ?? '')
}
