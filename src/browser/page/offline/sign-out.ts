import { href } from '@/http/routing/href'
import { listen } from '../dom'
import { clearTabStorage } from '../tab-storage'
import { onWorkerEvent } from './service-worker'

// Signing out leaves nothing behind, in this tab or in any other.

export function startSignOut(): void {
  let isSigningOutHere = false

  listen('submit', `form[action="${href('/logout')}"]`, () => {
    isSigningOutHere = true
    clearTabStorage()
  })
  onWorkerEvent(({ signedOut }) => {
    if (!signedOut || isSigningOutHere) return
    clearTabStorage()
    document.body.replaceChildren()
    location.replace(href('/login'))
  })
}
