import { cpus, totalmem } from 'node:os'
import { parseArgs } from 'node:util'
import { printHeading } from './measure'
import { caldav } from './parts/caldav'
import { kills } from './parts/kills'
import { loading } from './parts/loading'
import { postgres } from './parts/postgres'
import { rates } from './parts/rates'
import { reminders } from './parts/reminders'
import { scale } from './parts/scale'
import { slowLink } from './parts/slow-link'
import { soak } from './parts/soak'
import { moreStalls, stalls } from './parts/stalls'
import { starting } from './parts/starting'
import { streams } from './parts/streams'

const USUAL = {
  rates,
  scale,
  stalls,
  streams,
  loading,
  'slow-link': slowLink,
  starting,
  caldav,
  reminders,
  postgres,
}
const PARTS: Record<string, () => Promise<void>> = { ...USUAL, 'more-stalls': moreStalls, soak, kills }

const { values, positionals } = parseArgs({
  options: { 'rows-only': { type: 'boolean' } },
  allowPositionals: true,
})
const names = positionals.length > 0 ? positionals : Object.keys(USUAL)
if (!names.every((name) => name in PARTS)) {
  console.error(`Usage: npm run bench -- [${Object.keys(PARTS).join('|')}]...`)
  process.exit(1)
}

if (!values['rows-only']) {
  const memory = Math.round(totalmem() / 2 ** 30)
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, ${memory} GB, Node ${process.versions.node}. This takes a few minutes.\n`,
  )
  printHeading()
}
for (const name of names) await PARTS[name]?.()
