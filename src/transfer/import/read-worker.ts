import { parentPort, workerData } from 'node:worker_threads'
import { readTodos } from './read/read'
import { pack } from './worker-message'

const parcel = pack(() => readTodos(workerData.bytes, workerData.options))
parentPort?.postMessage(parcel, 'pieces' in parcel ? parcel.pieces.map(({ buffer }) => buffer) : [])
