import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { Conflict, NotFound } from '@/model/errors'
import type { StageNamed } from '@/model/transfer/import'
import type { OnProgress } from '@/todos/slices'
import { findImport } from './records'
import { awaitRun, carryOut } from './recovery'
import { finishUndo } from './take-back'

/** Removes what an import brought. Once begun it is finished, if need be by another process. */
export async function undoImport(
  actor: Actor,
  id: string,
  onProgress?: OnProgress,
): Promise<StageNamed<'undone'>> {
  const run = await awaitRun(actor, id)
  return carryOut(run, async () => {
    const stage = (await findImport(actor.db.read, actor, id))?.stage
    if (!stage) throw new NotFound(msg('import.refusals.nothingToUndo'))
    if (stage.name === 'done') return finishUndo(run, stage, onProgress)
    if (stage.name !== 'undone') throw new Conflict(msg('import.refusals.notImportedYet'))
    await run.end()
    return stage
  })
}
