import type { Actor } from '@/db/actor'
import { codeOf } from '@/db/failures'
import { msg } from '@/i18n/message'
import { TooLarge, Unavailable } from '@/model/errors'
import type { ParsedFile, ReadOptions } from '@/model/transfer/parsed-file'
import type { Answers } from '@/model/transfer/questions'
import { startThread } from '@/thread'
import { pack, unpack, type WorkerMessage } from './worker-message'

/** A file this small is read in less time than a thread takes to start. */
const SMALL_BYTES = 32 * 1024
const WORKER_HEAP_MB = 1024
/** Big files wait in a queue, since each may fill a worker's heap. */
const MOST_AT_ONCE = 2
const MOST_WAITING = 8

export interface Upload {
  bytes: Uint8Array
  filename: string
}

let underWay = 0
const waiting: (() => void)[] = []

/** Reads a file for `use`. A big file keeps its turn until that ends, because its todos fill memory until then. */
export async function withParsedFile<Result>(
  { user, now }: Actor,
  { bytes, filename }: Upload,
  answers: Answers,
  use: (parsed: ParsedFile) => Promise<Result>,
): Promise<Result> {
  const options = { ...answers, filename, now, timeZone: user.timeZone, weekStart: user.weekStart }
  const mayBeZip = bytes[0] === 0x50 && bytes[1] === 0x4b
  if (bytes.length <= SMALL_BYTES && !mayBeZip) {
    const { readTodos } = await import('./read/read')
    return use(await unpack(pack(() => readTodos(bytes, options))))
  }

  await takeTurn()
  try {
    return await use(await unpack(await readInWorker(bytes, options)))
  } finally {
    passTurn()
  }
}

async function takeTurn(): Promise<void> {
  if (underWay < MOST_AT_ONCE) underWay += 1
  else if (waiting.length < MOST_WAITING) await new Promise<void>((resolve) => waiting.push(resolve))
  else throw new Unavailable(msg('import.refusals.busy'))
}

function passTurn(): void {
  const next = waiting.shift()
  if (next) next()
  else underWay -= 1
}

function readInWorker(bytes: Uint8Array, options: ReadOptions): Promise<WorkerMessage> {
  const worker = startThread('src/transfer/import/read-worker.ts', {
    workerData: { bytes, options },
    resourceLimits: { maxOldGenerationSizeMb: WORKER_HEAP_MB },
  })
  return new Promise((resolve, reject) => {
    worker.once('message', resolve)
    worker.once('error', (error) => reject(codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? tooHeavy() : error))
    worker.once('exit', () => reject(new Error('The thread that read the file ended without an answer.')))
  })
}

const tooHeavy = (): TooLarge => new TooLarge(msg('import.tooLarge.memory'))
