import { startEpoch } from '@/db/epoch'
import type { Command } from './command'
import { withExistingDatabase } from './existing-database'

export const newEpoch: Command = {
  takes: [],
  about: 'Make every device fetch its offline copy afresh; run it after pg_restore',
  run: (config) =>
    withExistingDatabase(config, async (db) => {
      await startEpoch(db)
      console.log(`${db.location} has a new epoch. Every device will fetch its offline copy afresh.`)
    }),
}
