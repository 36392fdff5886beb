import { linkSync, symlinkSync } from 'node:fs'
import { expect, test } from 'vitest'
import { formatOfFile, refuseDatabase } from '@/commands/export-file'
import { backUp } from '@/db/backup/backup'
import { newUrl, open } from '../db/opening'

test('an export cannot replace the database or a backup, by any name', async () => {
  const live = await newUrl('sqlite')
  const db = await open(live)
  await backUp(live, `${live}.copy`)
  symlinkSync(`${live}-wal`, `${live}.soft`)
  linkSync(live, `${live}.hard`)
  for (const ending of ['', '-wal', '-shm', '-journal', '.soft', '.hard', '.copy']) {
    await expect(refuseDatabase(db, live + ending)).rejects.toThrow('choose another file')
  }
  await expect(refuseDatabase(db, `${live}.json`)).resolves.toBeUndefined()
})

test('the name of the file chooses the format', () => {
  expect(['a.CSV', 'todo.txt', 'a.ics', 'a', undefined].map(formatOfFile)).toEqual([
    'csv',
    'todotxt',
    'ics',
    'json',
    'json',
  ])
})
