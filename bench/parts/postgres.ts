import { spawnSync } from 'node:child_process'
import { packagePath } from '@/package-root'
import { alternate, CONNECTIONS, compare, print } from '../measure'
import { call, signUp } from '../people'
import { roundTripCounter } from '../round-trips'
import { startTickbox } from '../servers'
import { apiAdds, changedPage, htmxPairs, type Site, siteOf, unchangedPage } from './rates'

const WORK: Record<string, (site: Site) => Promise<number>> = {
  'unchanged page': unchangedPage,
  'page after a change': changedPage,
  'add and complete through htmx': htmxPairs,
  'add through the API': apiAdds,
}

export async function postgres(): Promise<void> {
  const url = process.env.TEST_POSTGRES_URL
  if (!url) {
    // This runs again, beside a throwaway cluster. Without PostgreSQL, the script says so.
    const again = [
      process.execPath,
      ...process.execArgv,
      packagePath('bench/run.ts'),
      '--rows-only',
      'postgres',
    ]
    spawnSync('bash', [packagePath('scripts/with-postgres.sh'), ...again], {
      stdio: 'inherit',
      env: { ...process.env, PG_FSYNC: 'on' },
    })
    return
  }

  const [first, second, lite] = [await startTickbox(url), await startTickbox(url), await startTickbox()]
  const one = await siteOf(first, await signUp(first, CONNECTIONS), 50)
  const two = { ...one, ports: [first.port, second.port] }
  const sqlite = await siteOf(lite, await signUp(lite, CONNECTIONS), 50)
  for (const [name, work] of Object.entries(WORK)) {
    const [byOne, byTwo, theirs] = await alternate(
      [one, two, sqlite].map((site) => () => work(site)),
      3,
    )
    const against = { theirs, name: 'SQLite', unit: '/s' }
    const atLeast = work === apiAdds ? 0.4 : undefined
    print(compare(`PostgreSQL, one process: ${name}`, { ours: byOne, ...against, atLeast }))
    print(compare(`PostgreSQL, two processes: ${name}`, { ours: byTwo, ...against }))
  }
  await Promise.all([first, second, lite].map((server) => server.stop()))
  await printRoundTrips(url, one.people[0]?.cookie ?? '')
}

async function printRoundTrips(url: string, cookie: string): Promise<void> {
  const counter = await roundTripCounter(url)
  const server = await startTickbox(counter.url)
  const trips = await counter.count(() => call(server, cookie, '/api/todos', { title: 'Buy some milk' }))
  print({ work: 'PostgreSQL: round trips for an add', ours: `${trips}`, against: '', result: '', target: '' })
  await server.stop()
  counter.close()
}
