import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { packagePath } from '@/package-root'

// Imports, exports and undoes a CSV through the built server, while another user keeps asking for a page.
// Usage: npx tsx bench/import.ts [COUNT…]

const PASSWORD = 'a password for the bench'

function sheetOf(count: number): string {
  const rows = Array.from({ length: count }, (_, index) => {
    const due = new Date(Date.UTC(2027, 0, index % 365)).toISOString().slice(0, 10)
    const done = index % 3 === 0 ? 'yes' : 'no'
    return `Todo number ${index},List ${index % 20},${due},${done},tag${index % 30},A line of notes about it`
  })
  return ['Task,List,Due,Done,Tags,Notes', ...rows].join('\n')
}

async function ask(url: string, cookie: string, body?: string): Promise<string> {
  const answer = await fetch(url, { method: body === undefined ? 'GET' : 'POST', headers: { cookie }, body })
  if (!answer.ok) throw new Error(`${url} answered ${answer.status}: ${await answer.text()}`)
  return answer.text()
}

async function signIn(url: string, username: string): Promise<string> {
  const body = new URLSearchParams({ username, password: PASSWORD })
  const answer = await fetch(url, { method: 'POST', body, redirect: 'manual' })
  return answer.headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ')
}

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
  const folder = await mkdtemp(join(tmpdir(), 'tickbox-bench-'))
  const server = spawn(process.execPath, [packagePath('dist/cli.js'), '--port', '0'], {
    cwd: folder,
    env: { DATABASE_URL: join(folder, 'tickbox.db'), LOG_LEVEL: 'silent' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(server, 'exit')
  try {
    const url = /http:\S+/.exec(String(await once(server.stdout, 'data')))?.[0]
    const me = await signIn(`${url}/setup`, 'importer')
    await ask(`${url}/api/users`, me, JSON.stringify({ username: 'other', password: PASSWORD }))
    const other = await signIn(`${url}/login`, 'other')
    const sheet = sheetOf(count)
    let id = ''
    const steps = {
      import: async () => {
        id = JSON.parse(await ask(`${url}/api/import`, me, sheet)).id
      },
      'same file again': () => ask(`${url}/api/import`, me, sheet),
      'export JSON': () => ask(`${url}/api/export`, me),
      undo: () => ask(`${url}/api/import/${id}/undo`, me, ''),
    }

    const megabytes = (sheet.length / 1024 / 1024).toFixed(1)
    console.log(
      `${count} todos in ${megabytes} MB; the idle server took ${await peakMegabytes(server.pid)} MB`,
    )
    const results: Record<string, object> = {}
    for (const [name, step] of Object.entries(steps)) {
      const before = await cpuSeconds(server.pid)
      const times = await timed(step, () => ask(`${url}/`, other))
      const cpu = Number(((await cpuSeconds(server.pid)) - before).toFixed(1))
      results[name] = { 'CPU seconds': cpu, ...times, 'peak MB so far': await peakMegabytes(server.pid) }
    }
    console.table(results)
  } finally {
    server.kill()
    await exited
    await rm(folder, { recursive: true })
  }
}

const counts = process.argv.slice(2).map(Number)
for (const count of counts.length > 0 ? counts : [10_000, 100_000]) await measure(count)
