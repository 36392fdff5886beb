import type { Actor } from '@/db/actor'
import { newId } from '@/model/ids'
import { cleanLine, shorten } from '@/model/text'
import { addsNothing, type Summary } from '@/model/transfer/import'
import type { Answers } from '@/model/transfer/questions'
import type { OnProgress } from '@/todos/slices'
import { type Source, withParsedFile } from './parse-upload'
import { firstRowsOf, planImport } from './plan'
import { insertImport } from './records'
import { awaitRun, carryOut } from './recovery'
import { runningStage, savePlan } from './save-plan'

export interface Imported {
  /** What undoes it. Null if it changed nothing. */
  id: string | null
  summary: Summary
}

export const filenameOf = ({ filename }: Pick<Source, 'filename'>): string =>
  shorten(cleanLine(filename), 200)

export function previewImport(actor: Actor, source: Source, answers: Answers): Promise<Summary> {
  return withParsedFile(actor, source, answers, async (file) => {
    const plan = await planImport(actor, file)
    return { ...plan.summary, firstRows: await firstRowsOf(plan) }
  })
}

/** Resolves when all is saved. If it fails, what it had saved is taken back. */
export async function importFile(
  actor: Actor,
  source: Source,
  answers: Answers,
  onProgress?: OnProgress,
): Promise<Imported> {
  const id = newId()
  const run = await awaitRun(actor, id)
  return carryOut(run, () =>
    withParsedFile(actor, source, answers, async (file) => {
      const plan = await planImport(actor, file)
      const { summary } = plan
      if (addsNothing(summary)) {
        await run.end()
        return { id: null, summary }
      }
      const record = { id, filename: filenameOf(source), stage: runningStage(plan) }
      await run.actor.db.write((tx) => insertImport(tx, actor, record))
      await savePlan(run, plan, onProgress)
      return { id, summary }
    }),
  )
}
