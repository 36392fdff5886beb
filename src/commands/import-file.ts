import { createReadStream } from 'node:fs'
import { type FileHandle, open, unlink } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { cannot } from '@/db/failures'
import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import type { Source } from '@/transfer/import/parse-upload'

/** Hands over a file, or standard input for `-`. One larger than an upload is not held in memory. */
export async function withImportFile(
  path: string,
  use: (file: Omit<Source, 'quota'>) => Promise<void>,
): Promise<void> {
  const chunks: Buffer[] = []
  let length = 0
  let scratch: FileHandle | undefined
  try {
    for await (const chunk of chunksOf(path)) {
      chunks.push(chunk)
      length += chunk.length
      if (length <= LIMITS.importBytes) continue
      scratch ??= await openScratchFile().catch(cannotCopy)
      await scratch.appendFile(Buffer.concat(chunks.splice(0))).catch(cannotCopy)
    }
    const bytes = scratch ? { descriptor: scratch.fd, start: 0, length } : Buffer.concat(chunks.splice(0))
    await use({ bytes, filename: path === '-' ? '' : basename(path), isUnlimited: true })
  } finally {
    await scratch?.close()
  }
}

async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === '-' ? process.stdin : createReadStream(path)
  } catch (error) {
    throw cannot(`read ${path}`, error)
  }
}

/** It loses its name at once, so that not even a kill leaves anyone's todos lying about. */
async function openScratchFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `tickbox-import-${newId()}`)
  const file = await open(path, 'ax+', 0o600)
  await unlink(path)
  return file
}

function cannotCopy(error: unknown): never {
  throw cannot(`write a temporary file in ${tmpdir()}, which TMPDIR can change`, error)
}
