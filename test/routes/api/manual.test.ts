import { execFile, spawn, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { startApp, withToken } from '../../support/app'

const manual = readFileSync(new URL('../../../docs/api.md', import.meta.url), 'utf8')
const examples = [...manual.matchAll(/```sh\n(.*?)```/gs)].map(([, example]) => example)
const isEndless = (example: string) => example.includes('/events')

/** What an example prints stands below it, as comments. */
const printedBy = (script: string) => [...script.matchAll(/^# (.*\n)/gm)].map(([, line]) => line).join('')

async function startWithToken() {
  const app = await startApp()
  const ann = await app.setUp()
  const { token } = await withToken(ann)
  return { ann, env: { PATH: process.env.PATH, TICKBOX: app.url, TOKEN: token } }
}

const hasTools = spawnSync('sh', ['-c', 'command -v curl && command -v jq']).status === 0

if (hasTools || process.env.CI) {
  test('the examples in the API manual print what it says they do', async () => {
    const { env } = await startWithToken()
    const script = examples.filter((example) => !isEndless(example)).join('')
    const printed = await promisify(execFile)('sh', ['-ec', script], { env })
    expect(printed).toEqual({ stdout: printedBy(script), stderr: '' })
  })

  test('the manual’s example of a stream prints changes as they happen', async () => {
    const { ann, env } = await startWithToken()
    const shell = spawn('sh', ['-ec', examples[0] + examples.find(isEndless)], { env })
    onTestFinished(() => void shell.kill())
    let printed = ''
    shell.stdout.on('data', (chunk) => {
      printed += chunk
    })
    await expect.poll(() => printed).toContain(': open')
    await ann.add('Buy milk')
    await expect.poll(() => printed).toMatch(/^data: {"type":"created","listId":.*"title":"Buy milk"/m)
  })
} else {
  test.skip('the examples in the API manual, which need curl and jq')
}
