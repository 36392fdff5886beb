/** Resolves on SIGTERM or SIGINT. The handlers stay, because npm repeats the signal that a terminal sends. */
export function askedToStop(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, resolve)
    // npm passes a signal only to the shell that it started, which ends without passing it on.
    const { ppid, env } = process
    if (['start', 'dev', 'demo'].includes(env.npm_lifecycle_event ?? '')) {
      setInterval(() => process.ppid !== ppid && resolve(undefined), 200).unref()
    }
  })
}
