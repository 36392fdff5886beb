import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { Conflict, Refusal } from '@/model/errors'
import { newId } from '@/model/ids'
import type { Progress } from '@/model/job'
import { type Import, isOpen, type Stage } from '@/model/transfer/import'
import { Ambiguous, type Answers, type Question } from '@/model/transfer/questions'
import { filenameOf, previewImport } from './import'
import { type Source, type Upload, withParsedFile } from './parse-upload'
import { planImport } from './plan'
import { deleteImport, findImport, insertImport, lockImport, noSuchImport, setStage } from './records'
import { carryOut } from './recovery'
import { beginRun, type Run, runOf } from './runs'
import { runningStage, savePlan } from './save-plan'
import { dropFile, dropOlderUploads, storedFile, storeFile } from './stored-files'

// An import from the pages, step by step. Each step is stored, so that any app process can show the next.

/** Keeps a file for its preview. One that cannot be read is refused, and not kept. */
export async function receiveUpload(actor: Actor, upload: Upload, quota: number): Promise<string> {
  const id = newId()
  const stage = await previewOrAsk(actor, { ...upload, quota }, {}, [])
  await actor.db.write((tx) => insertImport(tx, actor, { id, filename: filenameOf(upload) }))
  await storeFile(actor.db, id, upload.bytes)
  await actor.db.write((tx) => setStage(tx, actor, id, stage))
  await dropOlderUploads(actor)
  return id
}

export async function getImport(actor: Actor, id: string): Promise<Import> {
  const found = await findImport(actor.db.read, actor, id)
  if (!found) throw noSuchImport()
  return found
}

export async function progressOf({ db, user }: Actor, id: string): Promise<Progress> {
  const run = await runOf(db.read, user.id)
  return run?.importId === id ? { done: run.done, total: run.total } : { done: 0, total: 0 }
}

export async function answerQuestions(
  actor: Actor,
  id: string,
  given: Answers,
  quota: number,
): Promise<void> {
  const { stage, filename } = await getImport(actor, id)
  if (!isOpen(stage)) return
  const answers = { ...stage.answers, ...given }
  const upload = { filename, quota, bytes: await storedFile(actor.db, id) }
  const next = await previewOrAsk(actor, upload, answers, stage.questions)
  await actor.db.write(async (tx) => {
    const found = await lockImport(tx, actor, id)
    if (found && isOpen(found.stage)) await setStage(tx, actor, id, next)
  })
}

export async function discardUpload(actor: Actor, id: string): Promise<void> {
  const requireOpen = (found: Import | undefined): void => {
    if (!found) throw noSuchImport()
    if (!isOpen(found.stage)) throw new Conflict(msg('import.refusals.alreadyBegun'))
  }
  requireOpen(await findImport(actor.db.read, actor, id))
  await dropFile(actor.db, id)
  await actor.db.write(async (tx) => {
    requireOpen(await lockImport(tx, actor, id))
    await deleteImport(tx, actor, id)
  })
}

/** Resolves once the import has begun. `finished` rejects only for a fault that the log should hear of. */
export async function startImport(
  actor: Actor,
  id: string,
  quota: number,
): Promise<{ finished: Promise<void> }> {
  const run = await beginRun(actor, id, async (tx) => {
    const preview = (await lockImport(tx, actor, id))?.stage
    if (preview?.name !== 'ready') return false
    await setStage(tx, actor, id, { name: 'running', preview, listIds: [], newListIds: [] })
    return true
  })
  if (!run) {
    const { stage } = await getImport(actor, id)
    if (stage.name === 'ready') throw new Conflict(msg('import.refusals.anotherIsRunning'))
    return { finished: Promise.resolve() }
  }

  const finished = carryOut(run, () => importUpload(run, quota)).then(
    () => dropFile(actor.db, id),
    (error) => {
      if (!(error instanceof Refusal)) throw error
    },
  )
  return { finished }
}

async function importUpload(run: Run, quota: number): Promise<void> {
  const { actor, importId: id } = run
  const { filename, stage } = await getImport(actor, id)
  const preview = stage.name === 'running' ? stage.preview : undefined
  const upload = { filename, quota, bytes: await storedFile(actor.db, id) }
  await withParsedFile(actor, upload, preview?.answers ?? {}, async (file) => {
    const plan = await planImport(actor, file)
    await actor.db.write((tx) => setStage(tx, actor, id, { ...runningStage(plan), preview }))
    await savePlan(run, plan)
  })
}

async function previewOrAsk(
  actor: Actor,
  upload: Source,
  answers: Answers,
  asked: Question[],
): Promise<Stage> {
  try {
    const summary = await previewImport(actor, { ...upload, canAsk: true }, answers)
    return { name: 'ready', summary, questions: asked, answers }
  } catch (error) {
    if (!(error instanceof Ambiguous)) throw error
    const { question, text } = error
    const added = [question, ...(question.askedWith ?? [])]
    const questions = [...asked.filter(({ option }) => added.every((one) => one.option !== option)), ...added]
    return { name: 'asking', message: text, questions, answers }
  }
}
