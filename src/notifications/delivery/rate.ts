const MINUTE_MS = 60_000

/** Counts uses by key, in this process, and starts again each minute. */
export class RateLimit {
  private minute = 0
  private readonly counts = new Map<string, number>()

  constructor(private readonly clock: () => Date) {}

  /** Counts one use. Returns the seconds to wait if that is one too many, and otherwise 0. */
  take(key: string, limit: number): number {
    const now = this.clock().getTime()
    const minute = Math.floor(now / MINUTE_MS)
    if (minute !== this.minute) this.counts.clear()
    this.minute = minute
    const count = (this.counts.get(key) ?? 0) + 1
    this.counts.set(key, count)
    return count > limit ? Math.ceil((MINUTE_MS - (now % MINUTE_MS)) / 1000) : 0
  }
}
