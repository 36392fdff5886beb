import { cpus, totalmem } from 'node:os'
import { parseArgs } from 'node:util'
import { printGroup, printHeading } from './measure'
import { bytes } from './parts/bytes'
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

type Parts = Record<string, () => Promise<void>>

/** The usual run, under its headings. It prints the table of docs/performance.md. */
const USUAL: Record<string, Parts> = {
  'What a person feels': { 'slow-link': slowLink, loading, bytes, stalls },
  'Pages and writes': { rates, postgres, scale },
  'Other devices': { streams, caldav, reminders },
  'The process': { starting },
}
/** These take long, and run only by name. */
const LONG: Parts = { 'more-stalls': moreStalls, soak, kills }
const PARTS: Parts = Object.assign({}, ...Object.values(USUAL), LONG)

const { values, positionals: names } = parseArgs({
  options: { 'rows-only': { type: 'boolean' } },
  allowPositionals: true,
})
if (!names.every((name) => Object.hasOwn(PARTS, name))) {
  console.error(`Usage: npm run bench -- [${Object.keys(PARTS).join('|')}]...`)
  process.exit(1)
}

if (!values['rows-only']) {
  const memory = Math.round(totalmem() / 2 ** 30)
  console.log(`${cpus().length} × ${cpus()[0]?.model}, ${memory} GB, Node ${process.versions.node}\n`)
  printHeading()
}
if (names.length > 0) {
  for (const name of names) await PARTS[name]?.()
} else {
  for (const [group, parts] of Object.entries(USUAL)) {
    printGroup(group)
    for (const part of Object.values(parts)) await part()
  }
}
