import { setTimeout } from 'node:timers/promises'
import type { Answer, Client } from './client'

/** The page that a form ends on, by way of a page of progress if the machine is slow. */
export async function settled(user: Client, sent: Promise<Answer>): Promise<Answer> {
  let path = (await sent).headers.location
  while (path.startsWith('/jobs/')) {
    await setTimeout(20)
    path = (await user.get(path)).headers.location ?? path
  }
  return user.get(path)
}

/** Housekeeping and reports of progress write too, at moments that no test can foresee. */
const isForSlice = () => /changeInSlices|Run\.write/.test(new Error().stack ?? '')

/** Holds back the nth write of an app's long work. Resolves when it comes, with the means to let it go on or fail. */
export function holdWrite({ db }, nth: number): Promise<{ release(): void; fail(error: Error): void }> {
  const { write } = db
  let writes = 0
  return new Promise((resolve) => {
    db.write = async (job) => {
      if (isForSlice() && ++writes === nth) await new Promise((release, fail) => resolve({ release, fail }))
      return write(job)
    }
  })
}
