import { Connection } from './connection'

export const CONNECTIONS = 32
const ROUNDS = 9
const ROUND_MS = 600

export interface Result {
  work: string
  ours: string
  against: string
  result: string
  target: string
  met?: boolean
}

export function percentile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b)
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))] ?? Number.NaN
}

export const median = (values: number[]): number => percentile(values, 0.5)

/** Each contender takes its turn in each round, after one round to warm up. Returns their medians. */
export async function alternate(contenders: (() => Promise<number>)[], rounds = ROUNDS): Promise<number[]> {
  const values = contenders.map((): number[] => [])
  for (let round = 0; round <= rounds; round++) {
    for (const [index, contender] of contenders.entries()) values[index]?.push(await contender())
  }
  return values.map((measured) => median(measured.slice(1)))
}

export async function withConnections<Value>(
  ports: number[],
  use: (connections: Connection[]) => Promise<Value>,
): Promise<Value> {
  const connections = Array.from(
    { length: CONNECTIONS },
    (_, index) => new Connection(ports[index % ports.length] ?? 0),
  )
  return use(connections).finally(() => {
    for (const connection of connections) connection.close()
  })
}

/** How many times a second the work gets done, with every connection doing it as fast as it can. */
export function rate(
  ports: number[],
  work: (connection: Connection, index: number) => Promise<unknown>,
  ms = ROUND_MS,
): Promise<number> {
  return withConnections(ports, async (connections) => {
    const started = performance.now()
    let done = 0
    const keepAt = async (connection: Connection, index: number): Promise<void> => {
      for (; performance.now() - started < ms; done++) await work(connection, index)
    }
    await Promise.all(connections.map(keepAt))
    return (done * 1000) / (performance.now() - started)
  })
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now()
  await work()
  return performance.now() - started
}

const figure = (value: number, unit: string): string =>
  `${value.toLocaleString('en', { maximumSignificantDigits: 3 })}${unit}`

interface Comparison {
  ours: number | undefined
  theirs: number | undefined
  unit: string
  /** Whose figure `theirs` is. */
  name: string
  atLeast?: number
  atMost?: number
}

export function compare(
  work: string,
  { ours = Number.NaN, theirs = Number.NaN, unit, name, atLeast, atMost }: Comparison,
): Result {
  const ratio = ours / theirs
  const result = {
    work,
    ours: figure(ours, unit),
    against: `${name}: ${figure(theirs, unit)}`,
    result: `${ratio.toFixed(2)} ×`,
  }
  if (atLeast) return { ...result, target: `≥ ${atLeast} ×`, met: ratio >= atLeast }
  return atMost ? { ...result, target: `≤ ${atMost} ×`, met: ratio <= atMost } : { ...result, target: '' }
}

export function printHeading(): void {
  console.log('| Work | Tickbox | Against | Ratio | Target | Met |\n|---|---|---|---|---|---|')
}

export function printGroup(name: string): void {
  console.log(`| **${name}** | | | | | |`)
}

export function print({ work, ours, against, result, target, met }: Result): void {
  const verdict = met ? 'yes' : '**no**'
  console.log(`| ${[work, ours, against, result, target, met === undefined ? '' : verdict].join(' | ')} |`)
}
