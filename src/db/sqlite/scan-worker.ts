import { parentPort, workerData } from 'node:worker_threads'
import { codeOf, reasonOf } from '../failures'
import { Sqlite } from './driver'
import type { Answer, Question } from './scan-thread'

const connection = new Sqlite(workerData, { readonly: true })
connection.pragma('temp_store = memory')

function answer({ sql, values }: Question): Answer {
  try {
    return { rows: connection.prepare(sql).raw().all(values) }
  } catch (error) {
    // The driver's errors lose their message on the way out of a thread.
    return { failure: { code: codeOf(error), message: reasonOf(error) } }
  }
}

parentPort?.on('message', (question: Question | null) => {
  if (question) return parentPort?.postMessage(answer(question))
  connection.close()
  parentPort?.close()
})
