import { actorOf, type Ctx } from '@/http/context'
import { redirect } from '@/http/response/flash'
import { href } from '@/http/routing/href'
import { msg } from '@/i18n/message'
import { cutShort, trackJob } from '@/jobs/jobs'
import { Refusal } from '@/model/errors'
import type { Progress } from '@/model/job'
import type { Notice } from '@/model/notice'
import type { OnProgress } from '@/todos/slices'

const BRIEFLY_MS = 1000

/** The result, if it comes within the time that a user waits without wondering. */
export function briefly<Result>(work: Promise<Result>): Promise<{ result: Result } | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, BRIEFLY_MS, undefined)
    work.then((result) => resolve({ result }), reject).finally(() => clearTimeout(timer))
  })
}

interface LongWork<Result> {
  run(onProgress: OnProgress): Promise<Result>
  notice(result: Result): Notice
  /** The page to end on. */
  back: string
  /** How to answer if it is quick. Otherwise that is `back`, with the notice. */
  answer?(result: Result, notice: Notice): Promise<Response>
}

/** Answers when the work is done or, after a second, with a page that shows its progress. */
export async function longWork<Result>(
  c: Ctx,
  { run, notice, back, answer }: LongWork<Result>,
): Promise<Response> {
  let progress: Progress & Pick<Notice, 'undo'> = { done: 0, total: 0 }
  const work = run((done, total, undoId) => {
    progress = { done, total, undo: undoId ? href('/undo/:id', { id: undoId }) : undefined }
  })
  const quick = await briefly(work)
  if (quick) return answer?.(quick.result, notice(quick.result)) ?? redirect(c, back, notice(quick.result))

  const ended = work.then(notice).catch((error): Notice => {
    if (!(error instanceof Refusal)) c.env.log.error({ id: c.get('requestId'), error }, 'job failed')
    const reason = error instanceof Refusal ? error.text : msg('errors.server')
    return cutShort(reason, progress.undo)
  })
  const id = await trackJob(actorOf(c), c.env.clock, { progress: () => progress, ended })
  return redirect(c, href('/jobs/:id', { id }, { query: { back } }))
}
