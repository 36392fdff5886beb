import { staleTables, writeTables } from './route-table'

try {
  if (!process.argv.includes('--check')) writeTables()
  else if (staleTables().length > 0) throw new Error('The route table is out of date. Run `npm run routes`.')
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
