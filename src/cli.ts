#!/usr/bin/env node
import { parseArgs } from 'node:util'
import { backup, restore } from './commands/backups'
import type { Command } from './commands/command'
import { copyDb } from './commands/copy-db'
import { doctor } from './commands/doctor'
import { newEpoch } from './commands/new-epoch'
import { resetPassword } from './commands/reset-password'
import { serve } from './commands/serve'
import { transferCommands } from './commands/transfer'
import { inspectSettings, SETTING_NAMES } from './config'
import { codeOf } from './db/failures'
import { loadEnvFile } from './env-file'
import { CannotStart, Refusal } from './model/errors'
import { VERSION } from './version'

const COMMANDS: Record<string, Command> = {
  serve,
  doctor,
  backup,
  restore,
  'copy-db': copyDb,
  'new-epoch': newEpoch,
  'reset-password': resetPassword,
  ...transferCommands,
}

const SETTINGS = `Settings come from the environment, or from a .env file in the current folder:
  ${SETTING_NAMES.join(', ')}`

function help(): string {
  const line = (left: string, about: string): string => `${left.padEnd(30)}${about}`
  const lines = Object.entries(COMMANDS).flatMap(([name, { takes, about, flags = {} }]) => [
    line(`  ${[name, ...takes].join(' ')}`, about),
    ...Object.entries(flags).map(([flag, { value = '', about }]) => line(`    --${flag} ${value}`, about)),
  ])
  const own = [line('  --help', 'Show this'), line('  --version', 'Show the version')]
  return ['Usage: tickbox [command]', '', ...lines, ...own, '', SETTINGS].join('\n')
}

async function main(argv: string[]): Promise<void> {
  if (argv.includes('--help') || argv.includes('-h') || argv[0] === 'help') return console.log(help())
  if (argv.includes('--version') || argv.includes('-v')) return console.log(VERSION)

  const [name = '', ...args] = argv[0] === undefined || argv[0].startsWith('-') ? ['serve', ...argv] : argv
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined
  if (!command) throw new CannotStart(`There is no command "${name}"; see tickbox --help.`)
  const flags = Object.entries(command.flags ?? {}).map(
    ([flag, { value }]) => [flag, { type: value ? 'string' : 'boolean' }] as const,
  )
  const { values, positionals } = parseArgs({
    args,
    options: Object.fromEntries(flags),
    allowPositionals: true,
  })
  if (positionals.length !== command.takes.length) {
    throw new CannotStart(`Usage: tickbox ${[name, ...command.takes].join(' ')}; see tickbox --help.`)
  }

  loadEnvFile()
  const { PORT, HOST } = process.env
  const { config, mistakes } = inspectSettings({
    ...process.env,
    PORT: values.port?.toString() ?? PORT,
    HOST: values.host?.toString() ?? HOST,
  })
  // The doctor lists every mistake, where any other command stops at the first.
  if (mistakes[0] && command !== doctor) throw new CannotStart(mistakes[0])
  await command.run(config, positionals, values)
}

main(process.argv.slice(2)).catch((error) => {
  if (codeOf(error).startsWith('ERR_PARSE_ARGS'))
    console.error(`${error.message.split(/\.\s/)[0]}; see tickbox --help.`)
  else console.error(error instanceof CannotStart || error instanceof Refusal ? error.message : error)
  process.exitCode = 1
})
