// The endpoint that this browser last gave the server. Without one, no page needs the script for push.

const KEY = 'push endpoint'

export function sentEndpoint(): string {
  try {
    return localStorage.getItem(KEY) ?? ''
  } catch {
    return ''
  }
}

export function noteEndpoint(endpoint: string): void {
  try {
    localStorage.setItem(KEY, endpoint)
  } catch {
    // Where the browser blocks storage, only the service worker renews the subscription.
  }
}
