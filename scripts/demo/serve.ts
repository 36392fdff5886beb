import { once } from 'node:events'
import { parseArgs } from 'node:util'
import { askedToStop } from '@/commands/asked-to-stop'
import { PASSWORD, startDemo } from './household'

// A closed terminal ends the demo too, and must not leave its data behind.
const asked = Promise.race([askedToStop(), once(process, 'SIGHUP')])

try {
  const { values } = parseArgs({ options: { port: { type: 'string' } } })
  const demo = await startDemo(values.port)
  console.log(`A demo household is at ${demo.url}
Sign in as alex, sam or robin, with the password ${PASSWORD}
Its data is in ${demo.folder}, and is removed when you press Ctrl+C.`)
  await asked
  await demo.stop()
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
