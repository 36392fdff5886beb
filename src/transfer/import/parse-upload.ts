import type { Actor } from '@/db/actor'
import { codeOf } from '@/db/failures'
import { msg } from '@/i18n/message'
import { TooLarge, Unavailable } from '@/model/errors'
import type { OutlinedFile, ReadOptions } from '@/model/transfer/parsed-file'
import type { Answers } from '@/model/transfer/questions'
import { startThread } from '@/thread'
import type { Archive } from './archive'
import { type Bytes, load } from './scratch-file'
import { limitWarnings, unpack, type WorkerMessage } from './worker-message'

/** A file this small is read in less time than a thread takes to start. */
const SMALL_BYTES = 32 * 1024
const WORKER_HEAP_MB = 1024
const COMMAND_HEAP_MB = 4096
/** Big files wait in a queue, since each may fill a worker's heap. */
const MAX_AT_ONCE = 2
const MAX_WAITING = 8

export interface Upload {
  bytes: Uint8Array
  filename: string
}

/** An upload, or a file that a command was given. */
export interface Source extends Pick<OutlinedFile, 'isUnlimited' | 'quota'> {
  bytes: Bytes
  filename: string
  canAsk?: boolean
}

let underWay = 0
const waiting: (() => void)[] = []

/** Reads a file for `use`. A big file keeps its turn until that ends, because its todos fill memory until then. */
export async function withParsedFile<Result>(
  { user, now }: Actor,
  { bytes, filename, isUnlimited, quota, canAsk }: Source,
  answers: Answers,
  use: (file: OutlinedFile) => Promise<Result>,
): Promise<Result> {
  const options = {
    ...answers,
    filename,
    isUnlimited,
    canAsk,
    now,
    timeZone: user.timeZone,
    language: user.language,
    weekStart: user.weekStart,
  }
  async function useMessage(message: WorkerMessage, archive?: Archive): Promise<Result> {
    const parsed = await unpack(message)
    const warnings = limitWarnings([...(archive?.warnings ?? []), ...parsed.warnings])
    return use({ ...parsed, warnings, files: archive?.files ?? null, isUnlimited, quota })
  }
  if (isSmall(bytes)) {
    const { readSource } = await import('./read-source')
    return useMessage(await readSource(bytes, options))
  }

  await takeTurn()
  try {
    const { openArchive } = await import('./archive')
    const archive = await openArchive(bytes, options)
    return await useMessage(await readInWorker(archive?.json ?? bytes, options), archive)
  } finally {
    passTurn()
  }
}

function isSmall(bytes: Bytes): boolean {
  if (bytes.length > SMALL_BYTES) return false
  const [first, second] = load(bytes)
  const mayBeZip = first === 0x50 && second === 0x4b
  return !mayBeZip
}

async function takeTurn(): Promise<void> {
  if (underWay < MAX_AT_ONCE) underWay += 1
  else if (waiting.length < MAX_WAITING) await new Promise<void>((resolve) => waiting.push(resolve))
  else throw new Unavailable(msg('import.refusals.busy'))
}

function passTurn(): void {
  const next = waiting.shift()
  if (next) next()
  else underWay -= 1
}

function readInWorker(bytes: Bytes, options: ReadOptions): Promise<WorkerMessage> {
  const worker = startThread('read-worker', {
    workerData: { bytes, options },
    resourceLimits: { maxOldGenerationSizeMb: options.isUnlimited ? COMMAND_HEAP_MB : WORKER_HEAP_MB },
  })
  return new Promise((resolve, reject) => {
    worker.once('message', resolve)
    worker.once('error', (error) => reject(codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? tooHeavy() : error))
    worker.once('exit', () => reject(new Error('The thread that read the file ended without an answer.')))
  })
}

const tooHeavy = (): TooLarge => new TooLarge(msg('import.tooLarge.memory'))
