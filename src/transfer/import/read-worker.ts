import { parentPort, workerData } from 'node:worker_threads'
import { readSource } from './read-source'

const message = await readSource(workerData.bytes, workerData.options)
const pieces = 'pieces' in message ? message.pieces : []
parentPort?.postMessage(
  message,
  pieces.flatMap((piece) => ('buffer' in piece && piece.buffer instanceof ArrayBuffer ? [piece.buffer] : [])),
)
