import { readFile } from 'node:fs/promises'
import { setTimeout } from 'node:timers/promises'
import { call, create, signUp } from './people'
import { startTickbox } from './servers'
import { sheetOf } from './sheet'

// Imports, exports and undoes a CSV through the built server, while another user keeps asking for a page.
// Usage: npx tsx bench/import.ts [COUNT…]

async function timed(work: () => Promise<unknown>, otherPage: () => Promise<unknown>): Promise<object> {
  const waits: number[] = []
  let isDone = false
  const sampling = (async () => {
    while (!isDone) {
      const asked = performance.now()
      await otherPage()
      waits.push(Math.round(performance.now() - asked))
      await setTimeout(10)
    }
  })()
  const started = performance.now()
  await work().finally(() => {
    isDone = true
  })
  const seconds = Number(((performance.now() - started) / 1000).toFixed(2))
  await sampling
  waits.sort((a, b) => a - b)
  return { seconds, 'other page, median ms': waits[waits.length >> 1], 'slowest ms': waits.at(-1) }
}

/** Only Linux tells. */
async function peakMegabytes(pid: number | undefined): Promise<number> {
  const status = await readFile(`/proc/${pid}/status`, 'utf8').catch(() => '')
  return Math.round(Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024)
}

/** Unlike the time on the clock, this hardly depends on what else the machine is doing. */
async function cpuSeconds(pid: number | undefined): Promise<number> {
  const [user, system] = (await readFile(`/proc/${pid}/stat`, 'utf8').catch(() => '')).split(' ').slice(13)
  return (Number(user) + Number(system)) / 100
}

async function measure(count: number): Promise<void> {
  const server = await startTickbox()
  try {
    const [me = '', other = ''] = await signUp(server, 2)
    const sheet = sheetOf(count)
    let id = ''
    const steps = {
      import: async () => {
        id = (await create(server, me, '/api/import', sheet)).id
      },
      'same file again': () => call(server, me, '/api/import', sheet),
      'export JSON': () => call(server, me, '/api/export'),
      undo: () => call(server, me, `/api/import/${id}/undo`, ''),
    }

    const megabytes = (sheet.length / 1024 / 1024).toFixed(1)
    console.log(
      `${count} todos in ${megabytes} MB; the idle server took ${await peakMegabytes(server.pid)} MB`,
    )
    const results: Record<string, object> = {}
    for (const [name, step] of Object.entries(steps)) {
      const before = await cpuSeconds(server.pid)
      const times = await timed(step, () => call(server, other, '/'))
      const cpu = Number(((await cpuSeconds(server.pid)) - before).toFixed(1))
      results[name] = { 'CPU seconds': cpu, ...times, 'peak MB so far': await peakMegabytes(server.pid) }
    }
    console.table(results)
  } finally {
    await server.stop()
  }
}

const counts = process.argv.slice(2).map(Number)
for (const count of counts.length > 0 ? counts : [10_000, 100_000]) await measure(count)
