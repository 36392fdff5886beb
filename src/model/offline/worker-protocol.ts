/** From a page to the service worker. */
export interface WorkerRequest {
  /** `sync`; `changed`, when the stream told of a change; `post`, with a closing page's form; or `retry`, `toInbox` or `discard`, for the refused change with that id. */
  name: string
  id?: string
  form?: { url: string; fields: string; userId: string }
}

/** From the service worker to every page. */
export interface WorkerEvent {
  userId: string
  /** HTML: the changes that the server refused. */
  unapplied: string
  /** Whether the queue has moved, so that pages are out of date. */
  moved?: boolean
  /** The todos whose changes the server has yet to answer. */
  unsent?: string[]
  signedOut?: boolean
}
