import { type DestinationStream, type Logger, pino } from 'pino'
import type { Config } from './config'

export type Log = Logger

/** One JSON object a line, or one readable line when a person is watching. */
export function createLog(level: Config['logLevel'], destination?: DestinationStream): Log {
  const options = {
    level,
    base: undefined,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label: string) => ({ level: label }) },
    // An error's other properties can hold what a user typed, so only its stack is logged.
    serializers: { error: (error: unknown) => (error instanceof Error ? error.stack : String(error)) },
  }
  if (destination) return pino(options, destination)
  return pino(
    options,
    process.stdout.isTTY ? { write: (line) => process.stdout.write(readable(line)) } : undefined,
  )
}

export function readable(line: string): string {
  const { time, level, msg, error, ...fields } = JSON.parse(line)
  const details = Object.entries(fields).map(([name, value]) => ` ${name}=${value}`)
  const clock = new Date(time).toTimeString().slice(0, 8)
  return `${clock} ${level.padEnd(5)} ${msg}${details.join('')}\n${error ? `${error}\n` : ''}`
}
