import { find } from '../dom'
import { onSwap } from '../htmx/htmx'

// A page for another user, or from another release, is loaded afresh rather than swapped in.

export function startReload(): void {
  const { release, user } = document.body.dataset

  onSwap('check', (swap) => {
    const { page, request } = swap
    if (!page?.dataset.release) return
    // Someone else has signed in meanwhile, and must not inherit what was being typed.
    const isAnotherUser = page.dataset.user !== user
    // After an upgrade, new markup needs the new script and styles.
    const isUpgraded = page.dataset.release !== release && !request?.isWrite && !find('[data-dirty], .panel')
    if (!isAnotherUser && !isUpgraded) return

    swap.cancel()
    if (request?.response) location.assign(request.response.url)
    else location.reload()
  })
}
