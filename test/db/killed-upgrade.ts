import { openDatabase } from '@/db/open'

// Upgrades a database, and is killed as soon as it has given a notice that holds some words.

const [url = '', words = ''] = process.argv.slice(2)
await openDatabase(url, {
  onNotice(notice) {
    if (notice.includes(words)) process.kill(process.pid, 'SIGKILL')
  },
})
