import type { Worker } from 'node:worker_threads'
import { startThread } from '@/thread'
import { explain } from './errors'

const IDLE_MS = 30_000

export interface Question {
  sql: string
  values: unknown[]
}

export type Answer = { rows: unknown[] } | { failure: { code: string; message: string } }

interface Asker {
  resolve(rows: unknown[]): void
  reject(error: unknown): void
}

/** A thread with a read-only connection of its own. It answers in order, and ends when it has been idle. */
export class ScanThread {
  readonly ended: Promise<void>
  isOpen = true
  private readonly worker: Worker
  private readonly askers: Asker[] = []
  private readonly idle = setTimeout(() => this.load === 0 && this.close(), IDLE_MS).unref()

  constructor(file: string) {
    this.worker = startThread('scan-worker', { workerData: file })
    this.worker.on('message', (answer: Answer) => this.hear(answer))
    this.worker.on('error', (error) => this.fail(error))
    this.worker.on('exit', () => this.fail(new Error('The search ended without an answer.')))
    this.ended = new Promise((resolve) => this.worker.on('exit', () => resolve()))
  }

  get load(): number {
    return this.askers.length
  }

  ask(question: Question): Promise<unknown[]> {
    return new Promise((resolve, reject) => {
      this.worker.postMessage(question)
      this.askers.push({ resolve, reject })
    })
  }

  /** What has been asked is answered first. */
  close(): void {
    this.isOpen = false
    this.worker.postMessage(null)
  }

  private hear(answer: Answer): void {
    const asker = this.askers.shift()
    if ('rows' in answer) asker?.resolve(answer.rows)
    else asker?.reject(explain(Object.assign(new Error(), answer.failure)))
    this.idle.refresh()
  }

  private fail(error: unknown): void {
    this.isOpen = false
    clearTimeout(this.idle)
    for (const { reject } of this.askers.splice(0)) reject(explain(error))
  }
}
