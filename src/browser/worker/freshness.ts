// An older state must never follow a newer one, so the worker tracks what the copy and the server each lack.

let news = 0
let newsInCopy = 0
let writes = 0

/** The user has seen, or done, something that the copy knows nothing of. */
export function noteNews(): void {
  news++
}

/** Call this as a fetch of the copy begins, and what it returns once that is stored. */
export function catchingUp(): () => void {
  const known = news
  return () => {
    newsInCopy = known
  }
}

export const isBehind = (): boolean => newsInCopy < news

export function noteWrite(): void {
  writes++
}

/** Returns a function that says whether the user has changed anything since. */
export function watchWrites(): () => boolean {
  const known = writes
  return () => writes > known
}
