import { parentPort, workerData } from 'node:worker_threads'
import { reasonOf } from '../failures'
import { finishCopy, isDamage } from './check'

try {
  finishCopy(workerData)
  parentPort?.postMessage(true)
} catch (error) {
  // The driver's errors lose their message on the way out of a thread.
  if (!isDamage(error)) throw new Error(reasonOf(error))
  parentPort?.postMessage(false)
}
