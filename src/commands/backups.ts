import { resolve } from 'node:path'
import { clearBackupFailure, noteBackupFailure } from '@/db/backup/failure'
import type { Command } from './command'

export const backup: Command = {
  takes: ['FILE'],
  about: 'Copy the SQLite database to a file, even while it is served',
  async run({ databaseUrl }, [file = '']) {
    const { backUp } = await import('@/db/backup/backup')
    await backUp(databaseUrl, file).catch((error) => {
      noteBackupFailure(databaseUrl, error)
      throw error
    })
    clearBackupFailure(databaseUrl)
    console.log(`Backed up ${resolve(databaseUrl)} to ${resolve(file)}`)
  },
}

export const restore: Command = {
  takes: ['FILE'],
  about: 'Check a backup, and put it in place of the SQLite database',
  async run({ databaseUrl }, [file = '']) {
    const backups = await import('@/db/backup/backup')
    const aside = await backups.restore(databaseUrl, file)
    clearBackupFailure(databaseUrl)
    console.log(`Restored ${resolve(databaseUrl)} from ${resolve(file)}`)
    if (aside) console.log(`The database that was there is now ${aside}`)
  },
}
