/** A map that stays within a total size by forgetting what was set longest ago. */
export class BoundedMap<Value> {
  private readonly entries = new Map<string, { value: Value; size: number }>()
  private total = 0

  constructor(private readonly capacity: number) {}

  get(key: string): Value | undefined {
    return this.entries.get(key)?.value
  }

  set(key: string, value: Value, size: number): void {
    this.forget(key)
    this.entries.set(key, { value, size })
    this.total += size
    if (this.total <= this.capacity) return
    // A quarter goes at once, because finding a map's first key is slow after many deletions.
    for (const oldest of this.entries.keys()) {
      if (this.total <= this.capacity * 0.75) break
      this.forget(oldest)
    }
  }

  private forget(key: string): void {
    this.total -= this.entries.get(key)?.size ?? 0
    this.entries.delete(key)
  }
}
