import { posix } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Worker, type WorkerOptions } from 'node:worker_threads'
import { packagePath } from './package-root'

/** Starts a thread on a module, such as `src/db/sqlite/check-worker.ts`, that `scripts/build.ts` has as an entry. */
export function startThread(source: string, options: WorkerOptions): Worker {
  if (!import.meta.url.endsWith('.ts')) {
    return new Worker(packagePath(`dist/${posix.basename(source, '.ts')}.js`), options)
  }
  // Run from source, as in tests, a thread needs a TypeScript loader of its own.
  const entry = JSON.stringify(pathToFileURL(packagePath(source)))
  const code = `import('tsx/esm/api').then((tsx) => tsx.register()).then(() => import(${entry}))`
  return new Worker(code, { ...options, eval: true })
}
