import { inEnglish } from '@/i18n/language'
import { type Message, msg } from '@/i18n/message'

/** A failure that the user can understand and act on. Pages show its `text` in their language; `message` is English. */
export abstract class Refusal extends Error {
  abstract readonly status: 400 | 401 | 403 | 404 | 405 | 409 | 412 | 413 | 415 | 429 | 503

  constructor(
    readonly text: Message,
    options?: ErrorOptions,
  ) {
    super(inEnglish(text), options)
  }
}

export type FieldErrors = Record<string, Message>

export class Invalid extends Refusal {
  readonly status = 400

  constructor(readonly fields: FieldErrors) {
    super(Object.values(fields).reduce((first, second) => msg('errors.both', { first, second })))
  }
}

export class SignedOut extends Refusal {
  readonly status = 401
}

export class Forbidden extends Refusal {
  readonly status = 403
}

export class NotFound extends Refusal {
  readonly status = 404
}

export class WrongMethod extends Refusal {
  readonly status = 405
}

/** Someone else changed the same fields first. */
export class Conflict extends Refusal {
  readonly status = 409

  constructor(
    text: Message,
    readonly fields: string[] = [],
  ) {
    super(text)
  }
}

export class Stale extends Refusal {
  readonly status = 412
}

/** A WebDAV condition that does not hold. Its name starts with `d:` for WebDAV's own, or `c:` for CalDAV's. */
export class DavError extends Refusal {
  constructor(
    readonly status: 400 | 403 | 405 | 409 | 412 | 415,
    readonly precondition: `${'d' | 'c'}:${string}` | null,
    text: Message,
    /** The address that is in the way, for `c:no-uid-conflict`. */
    readonly href?: string,
  ) {
    super(text)
  }
}

export class TooLarge extends Refusal {
  readonly status = 413
}

export class TooManyStreams extends Refusal {
  readonly status = 429
}

export class TooManyMessages extends Refusal {
  readonly status = 429
}

export class TooManyTries extends Refusal {
  readonly status = 429

  constructor(readonly retryAfterSeconds: number) {
    super(msg('refusals.signIn.tooManyTries', { count: Math.ceil(retryAfterSeconds / 60) }))
  }
}

/** The server or its database cannot take the request just now. */
export class Unavailable extends Refusal {
  readonly status = 503
}

/** A problem with how Tickbox was started, which the command prints as one sentence. */
export class CannotStart extends Error {}
