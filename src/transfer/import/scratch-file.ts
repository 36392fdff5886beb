import { readSync, writeFileSync } from 'node:fs'

// A file too large for memory is copied to a temporary one, and what is read from it is put after it.
// Threads share the descriptor, which is open for appending.

const CHUNK_BYTES = 1024 * 1024

/** A stretch of the temporary file. */
export interface Extent {
  descriptor: number
  start: number
  length: number
}

/** Bytes that are outside the heap, in one way or the other. */
export type Bytes = Uint8Array | Extent

export function load(bytes: Bytes): Uint8Array {
  if (!('descriptor' in bytes)) return bytes
  const loaded = Buffer.alloc(bytes.length)
  if (readSync(bytes.descriptor, loaded, 0, bytes.length, bytes.start) < bytes.length) {
    throw new Error('The temporary file was cut short.')
  }
  return loaded
}

export function partOf(bytes: Bytes, start: number, end: number): Bytes {
  if (!('descriptor' in bytes)) return bytes.subarray(start, end)
  return { ...bytes, start: bytes.start + start, length: Math.max(Math.min(end, bytes.length) - start, 0) }
}

export function* chunksOf(bytes: Bytes): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield load(partOf(bytes, at, at + CHUNK_BYTES))
}

/** Keeps more bytes in the same way as a file's own are kept. */
export function keeperBeside(file: Bytes): (bytes: Uint8Array) => Bytes {
  if (!('descriptor' in file)) return (bytes) => bytes
  let end = file.start + file.length
  return (bytes) => {
    writeFileSync(file.descriptor, bytes)
    end += bytes.length
    return { descriptor: file.descriptor, start: end - bytes.length, length: bytes.length }
  }
}
