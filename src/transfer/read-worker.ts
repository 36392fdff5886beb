import { parentPort, workerData } from 'node:worker_threads'
import { readTodos } from './formats/read'
import { pack } from './parcel'

const parcel = pack(() => readTodos(workerData.bytes, workerData.options))
parentPort?.postMessage(parcel, 'pieces' in parcel ? parcel.pieces.map(({ buffer }) => buffer) : [])
