import { parentPort, workerData } from 'node:worker_threads'
import { readTodos } from './read/read'
import { pack } from './worker-message'

const message = pack(() => readTodos(workerData.bytes, workerData.options))
parentPort?.postMessage(message, 'pieces' in message ? message.pieces.map(({ buffer }) => buffer) : [])
