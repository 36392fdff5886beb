/** Runs jobs one at a time, in the order they were given. */
function mutex(): <Value>(job: () => Promise<Value>) => Promise<Value> {
  let last: Promise<unknown> = Promise.resolve()
  return (job) => {
    const result = last.then(job)
    last = result.catch(() => {})
    return result
  }
}

// Two locks, so that a change is stored at once even while an earlier one waits for the server.
export const storeInTurn = mutex()
export const sendInTurn = mutex()

/** Resolves once each change so far has had the server's answer, or has been left in the queue. */
export const afterEarlierWrites = (): Promise<void> => sendInTurn(async () => {})
