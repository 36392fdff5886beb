import { normaliseDatabaseUrl } from '@/database-url'
import type { CopyProgress } from '@/db/copy/copy'
import type { Command } from './command'

const ROWS_BETWEEN_REPORTS = 10_000

export const copyDb: Command = {
  takes: ['FROM', 'TO'],
  about: 'Copy everything to an empty database; each is a SQLite path or a postgres:// URL',
  async run(_config, urls) {
    const [from = '', to = ''] = urls.map(normaliseDatabaseUrl)
    const { copyDatabase } = await import('@/db/copy/copy')
    const counts = Object.values(await copyDatabase(from, to, report))
    const rows = counts.reduce((sum, count) => sum + count, 0)
    console.log(`Copied ${rows} rows, and verified the counts of all ${counts.length} tables.`)
    console.log('To use the copy, set DATABASE_URL to it.')
  },
}

function report({ table, copied, total }: CopyProgress): void {
  const isMilestone = copied > 0 && copied % ROWS_BETWEEN_REPORTS === 0
  if (copied === total || isMilestone) console.log(`${table}: ${copied} of ${total}`)
}
