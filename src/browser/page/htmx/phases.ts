// What the other modules see of htmx. Every listener of one phase runs before any of the next, and each phase
// offers only the verbs that are safe in it. Listeners of the same phase must not rely on one another.

/** A request from a link, a form or the script. It is the same object in every phase. */
export interface PageRequest {
  readonly source: HTMLElement
  readonly submitter: HTMLElement | null
  /** Where the markup asked for the response to go, and which part of it. */
  readonly target: Element | null
  readonly select: string | undefined
  /** The link's or form's address, before any fields are added to it. */
  readonly url: string
  readonly isWrite: boolean
  /** The script supplied the fields, so they are not what the form shows. */
  readonly isScripted: boolean
  /** Back or Forward asked for it. */
  readonly isHistory: boolean
  readonly headers: Readonly<Record<string, string>>
  /** htmx has read its body. */
  readonly response: Response | undefined
  readonly succeeded: boolean
  /** A copy of the fields. */
  fields(): URLSearchParams
}

export interface SwapChoice {
  /** As in `hx-swap`. */
  swap: string
  target?: string
  select?: string
  /** Its address is added to the history after all. */
  push?: 'true'
}

/** A request's phases, in order, each with its verbs. A read that a newer one replaces can end at any of them. */
export interface RequestPhases {
  /** Decide whether it goes at all. A cancelled request has no later phase. */
  check: PageRequest & { cancel(): void }
  /** Complete it, and show the user what it will do. */
  prepare: PageRequest & {
    setHeader(name: string, value: string): void
    setField(name: string, value: string): void
    /** Its address takes the place of the present one in the history. */
    replaceHistory(): void
  }
  /** It is final, and about to wait for its turn. */
  queue: PageRequest & {
    /** When its turn comes, it takes this response and is not sent. */
    respondWith(response: Promise<Response>): void
  }
  /** Its turn has come. */
  send: PageRequest & {
    respondWith(response: Promise<Response>): void
    /** It goes on if the page closes. */
    keepAlive(): void
  }
  /** A response has come, with any status. The swap's phases follow, unless it is discarded. */
  response: PageRequest & {
    readonly response: Response
    discard(): void
    /** Swaps it otherwise than the markup asked, and adds nothing to the history. */
    swapAs(choice: SwapChoice): void
  }
  /** No response came in time, or it could not be swapped. */
  error: PageRequest
  /** It is over, however it went. Put the page right. */
  finish: PageRequest
  /** The page has been put right, and can be read or built on. */
  done: PageRequest
}

/** HTML on its way into the page. It is the same object in every phase. */
export interface Swap {
  /** A live update has none. */
  readonly request: PageRequest | undefined
  /** The new body, if a whole page has come. The swap empties it. */
  readonly page: HTMLBodyElement | undefined
  /** It replaces the page with another. */
  readonly isNavigation: boolean
  /** It changes the present elements to match the new ones. */
  readonly isMorph: boolean
}

/** A swap's phases, in order, each with its verbs. */
export interface SwapPhases {
  /** Decide how much of it goes in. A cancelled swap has no later phase. */
  check: Swap & {
    cancel(): void
    /** Drops each part whose target does not match. */
    limitTo(selector: string): void
  }
  /** The old content is still there. */
  before: Swap
  /** The new content is in. Add what only the browser knows. */
  after: Swap
  /** The content is final, and can take the focus. */
  done: Swap
}

export interface MorphRules {
  /** False leaves the element, and all inside it, as it is. */
  mayChange(old: Element, incoming: Element): boolean
  mayChangeAttribute(name: string): boolean
}

/** Puts content into a target, and returns the elements that it added or changed. */
export type SwapStyle = (
  target: HTMLElement,
  content: DocumentFragment,
  modifiers: Record<string, string | undefined>,
) => Element[]
