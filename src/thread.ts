import { Worker, type WorkerOptions } from 'node:worker_threads'
import { packagePath } from './package-root'

/** Starts a thread on one of the entries of `scripts/build.ts`. Tests run the built file too. */
export function startThread(
  entry: 'check-worker' | 'scan-worker' | 'read-worker',
  options: WorkerOptions,
): Worker {
  return new Worker(packagePath(`dist/${entry}.js`), options)
}
