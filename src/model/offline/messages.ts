/** From a page to the service worker. All but `sync` concern the refused change with that id. */
export interface Errand {
  /** `sync`, `retry`, `toInbox` or `discard`. */
  name: string
  id?: string
}

/** From the service worker to every page. */
export interface News {
  userId: string
  /** HTML: the changes that the server refused. */
  unapplied: string
  /** Whether the queue has moved, so that pages are out of date. */
  moved: boolean
}
