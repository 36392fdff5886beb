import { and, eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { type Message, msg } from '@/i18n/message'
import { NotFound } from '@/model/errors'
import { newId } from '@/model/ids'
import type { Progress } from '@/model/job'
import type { Notice } from '@/model/notice'

const REPORT_EVERY_MS = 500
/** A job that has not reported for this long has stopped with its process. */
const LONGEST_SILENCE_MS = 15_000

export interface Work {
  progress(): Progress & Pick<Notice, 'undo'>
  /** Never rejects. */
  ended: Promise<Notice>
}

/** Records work that is already under way until it ends, so that a page from any process can follow it. */
export async function trackJob(
  { db, user }: Actor,
  clock: () => Date,
  { progress, ended }: Work,
): Promise<string> {
  const id = newId()
  const { jobs } = db.read.tables
  const state = () => ({ ...progress(), updatedAt: clock().toISOString() })
  await db.write(({ orm }) => orm.insert(jobs).values({ id, userId: user.id, ...state() }))

  // A report that fails is followed by another, or else the job is seen to have stopped.
  const report = (notice?: Notice): Promise<unknown> =>
    db
      .write(({ orm }) =>
        orm
          .update(jobs)
          .set({ ...state(), ...(notice && { notice: JSON.stringify(notice) }) })
          .where(eq(jobs.id, id)),
      )
      .catch(() => {})
  const timer = setInterval(report, REPORT_EVERY_MS)
  void ended.finally(() => clearInterval(timer)).then(report)
  return id
}

/** `notice` is there once the job is over. */
export async function getJob({ db, user, now }: Actor, id: string): Promise<Progress & { notice?: Notice }> {
  const { jobs } = db.read.tables
  const [job] = await db.read.orm
    .select()
    .from(jobs)
    .where(and(eq(jobs.id, id), eq(jobs.userId, user.id)))
  if (!job) throw new NotFound(msg('jobs.unknown'))
  if (job.notice) return { ...job, notice: JSON.parse(job.notice) }
  const hasStopped = now.getTime() - Date.parse(job.updatedAt) > LONGEST_SILENCE_MS
  return { ...job, notice: hasStopped ? cutShort(msg('jobs.interrupted'), job.undo ?? undefined) : undefined }
}

/** Doing it again over the part that was done would complete repeats twice, so that part is offered back first. */
export const cutShort = (reason: Message, undo?: string): Notice => ({
  message: msg(undo ? 'jobs.failedWithUndo' : 'jobs.failed', { reason }),
  undo,
  tone: 'error',
})
