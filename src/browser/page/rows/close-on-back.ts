// A phone's Back closes a sheet before it leaves the page. No entry is added to the history for it.

/** Calls `close` in place of going back, until the signal is aborted. */
export function closeOnBack(close: () => void, signal: AbortSignal): void {
  // Android's own Back, which also works with no page to go back to.
  if (window.CloseWatcher) new CloseWatcher({ signal }).onclose = close
  // The browser's Back button.
  window.navigation?.addEventListener(
    'navigate',
    (event) => {
      if (event.navigationType !== 'traverse' || !event.cancelable) return
      event.preventDefault()
      close()
    },
    { signal },
  )
}
