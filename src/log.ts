import { type DestinationStream, type Logger, pino } from 'pino'
import type { Config } from './config'

export type Log = Logger

const MAX_UNREAD_BYTES = 4 * 1024 * 1024

/** One JSON object a line, or one readable line when a person is watching. */
export function createLog(level: Config['logLevel'], destination?: DestinationStream): Log {
  const options = {
    level,
    base: undefined,
    timestamp,
    formatters: { level: (label: string) => ({ level: label }) },
    // An error's other properties can hold what a user typed, so only its stack is logged.
    serializers: { error: (error: unknown) => (error instanceof Error ? error.stack : String(error)) },
  }
  return pino(options, destination ?? standardOutput())
}

let last = { at: 0, field: '' }

/** Under load many lines share a millisecond, and formatting a date is the dearest part of a line. */
function timestamp(): string {
  const at = Date.now()
  if (at !== last.at) last = { at, field: `,"time":"${new Date(at).toISOString()}"` }
  return last.field
}

/** Drops what cannot be written. Pino's own stream hangs the process when its disk is full. */
function standardOutput(): DestinationStream {
  const { stdout } = process
  let waiting = ''

  function flush(): void {
    if (waiting && stdout.writableLength < MAX_UNREAD_BYTES) stdout.write(waiting)
    waiting = ''
  }

  stdout.on('error', () => {})
  process.on('exit', flush)
  return {
    write(line) {
      // The lines of one turn share a system call.
      if (!waiting) setImmediate(flush)
      waiting += stdout.isTTY ? readable(line) : line
    },
  }
}

export function readable(line: string): string {
  const { time, level, msg, error, ...fields } = JSON.parse(line)
  const details = Object.entries(fields).map(([name, value]) => ` ${name}=${value}`)
  const clock = new Date(time).toTimeString().slice(0, 8)
  return `${clock} ${level.padEnd(5)} ${msg}${details.join('')}\n${error ? `${error}\n` : ''}`
}
