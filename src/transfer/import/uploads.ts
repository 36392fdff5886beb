import { promisify } from 'node:util'
import { gunzip, gzip } from 'node:zlib'
import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { Conflict, Refusal } from '@/model/errors'
import { newId } from '@/model/ids'
import type { Import, Stage } from '@/model/transfer/import'
import { Ambiguous, type Answers, type Question } from '@/model/transfer/questions'
import { filenameOf, previewImport, saveParsedFile } from './import'
import { type Upload, withParsedFile } from './parse-upload'
import {
  deleteImport,
  dropOlderFiles,
  findImport,
  insertImport,
  lockImport,
  noSuchImport,
  setStage,
  storedFile,
} from './records'

// An import from the pages, step by step. Each step is stored, so that any app process can show the next.

/** An import that some other process began this long ago is taken to have stopped with that process. */
const LONGEST_RUN_MS = 5 * 60_000

/** How many todos each of this process's imports has saved. No other can know, until the commit. */
const progress = new Map<string, number>()

export const progressOf = (id: string): number | undefined => progress.get(id)

/** Keeps a file for its preview. One that cannot be read is refused, and not kept. */
export async function receiveUpload(actor: Actor, upload: Upload): Promise<string> {
  const id = newId()
  const stage = await previewOrAsk(actor, upload, {}, [])
  // SQLite writes the whole row again at each stage, while everyone waits.
  const file = await promisify(gzip)(upload.bytes, { level: 1 })
  await actor.db.write(async (tx) => {
    await insertImport(tx, actor, { id, filename: filenameOf(upload), stage }, file)
    await dropOlderFiles(tx, actor)
  })
  return id
}

export async function getImport(actor: Actor, id: string): Promise<Import> {
  const found = await findImport(actor.db.read, actor, id)
  if (!found) throw noSuchImport()
  return { ...found, stage: stageOf(actor, found) }
}

export async function answerQuestions(actor: Actor, id: string, given: Answers): Promise<void> {
  const { stage, filename } = await getImport(actor, id)
  if (!isOpen(stage)) return
  const answers = { ...stage.answers, ...given }
  const next = await previewOrAsk(actor, await uploadOf(actor, id, filename), answers, stage.questions)
  await actor.db.write(async (tx) => {
    const found = await lockImport(tx, actor, id)
    if (found && isOpen(stageOf(actor, found))) await setStage(tx, actor, id, next)
  })
}

export function discardUpload(actor: Actor, id: string): Promise<void> {
  return actor.db.write(async (tx) => {
    const found = await lockImport(tx, actor, id)
    if (!found) throw noSuchImport()
    if (!isOpen(stageOf(actor, found))) throw new Conflict(msg('import.refusals.alreadyBegun'))
    await deleteImport(tx, actor, id)
  })
}

/** Resolves once the import has begun. `finished` rejects only for a fault that the log should hear of. */
export async function startImport(actor: Actor, id: string): Promise<{ finished: Promise<void> }> {
  const begun = await actor.db.write(async (tx) => {
    const found = await lockImport(tx, actor, id)
    if (!found) throw noSuchImport()
    const stage = stageOf(actor, found)
    if (stage.name !== 'ready') return undefined
    await setStage(tx, actor, id, { ...stage, name: 'running', since: actor.now.getTime() })
    return { filename: found.filename, stage }
  })
  if (!begun) return { finished: Promise.resolve() }

  progress.set(id, 0)
  const finished = run(actor, id, begun.filename, begun.stage.answers).catch(async (error) => {
    const problem = error instanceof Refusal ? error.text : msg('import.failures.server')
    await actor.db.write(async (tx) => {
      const found = await lockImport(tx, actor, id)
      if (found?.stage.name === 'running') await setStage(tx, actor, id, { ...begun.stage, problem })
    })
    if (!(error instanceof Refusal)) throw error
  })
  return { finished: finished.finally(() => progress.delete(id)) }
}

async function run(actor: Actor, id: string, filename: string, answers: Answers): Promise<void> {
  await withParsedFile(actor, await uploadOf(actor, id, filename), answers, (parsed) =>
    actor.db.write(async (tx) => {
      const found = await lockImport(tx, actor, id)
      if (found?.stage.name !== 'running') return
      await setStage(
        tx,
        actor,
        id,
        await saveParsedFile(tx, actor, id, parsed, (saved) => progress.set(id, saved)),
      )
    }),
  )
}

async function previewOrAsk(
  actor: Actor,
  upload: Upload,
  answers: Answers,
  asked: Question[],
): Promise<Stage> {
  try {
    return { name: 'ready', summary: await previewImport(actor, upload, answers), questions: asked, answers }
  } catch (error) {
    if (!(error instanceof Ambiguous)) throw error
    const { question, text } = error
    const questions = [...asked.filter(({ option }) => option !== question.option), question]
    return { name: 'asking', message: text, questions, answers }
  }
}

async function uploadOf(actor: Actor, id: string, filename: string): Promise<Upload> {
  return { filename, bytes: await promisify(gunzip)(await storedFile(actor, id)) }
}

const isOpen = (stage: Stage) => stage.name === 'asking' || stage.name === 'ready'

function stageOf({ now }: Actor, { id, stage }: Import): Stage {
  if (stage.name !== 'running' || progress.has(id) || now.getTime() - stage.since < LONGEST_RUN_MS)
    return stage
  return { ...stage, name: 'ready', problem: msg('import.failures.interrupted') }
}
