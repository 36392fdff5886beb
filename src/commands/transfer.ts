import { createWriteStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import type { Config } from '@/config'
import type { Actor } from '@/db/actor'
import type { Database } from '@/db/database'
import { cannot, codeOf } from '@/db/failures'
import { inEnglish } from '@/i18n/language'
import { msg } from '@/i18n/message'
import { listsOf } from '@/lists/queries'
import { CannotStart, Refusal } from '@/model/errors'
import { EXPORT_FORMATS, FORMAT_NAMES } from '@/model/transfer/formats'
import { describeUndo, type Summary } from '@/model/transfer/import'
import { Ambiguous, PRIORITY_ORDERS } from '@/model/transfer/questions'
import { describeWarning } from '@/model/transfer/warnings'
import { DATE_ORDERS } from '@/model/user'
import type { OnProgress } from '@/todos/slices'
import { exportTodos } from '@/transfer/export/export'
import { importFile, previewImport } from '@/transfer/import/import'
import { recoverImports } from '@/transfer/import/recovery'
import { undoImport } from '@/transfer/import/undo'
import { ownerOfTodos } from '@/transfer/owner'
import { type Command, type Flags, withDatabase } from './command'
import { withExistingDatabase } from './existing-database'
import { formatOfFile, refuseDatabase } from './export-file'
import { withImportFile } from './import-file'

const user = { value: 'NAME', about: 'Whose todos, when there are several users' }

const importCommand: Command = {
  takes: ['FILE'],
  about: 'Import the todos in a file, or in standard input for -',
  flags: {
    user,
    'dry-run': { about: 'Say what would be imported, and change nothing' },
    'date-order': { value: 'dmy|mdy', about: 'How to read a date such as 03/04/2027' },
    'priority-order': { value: 'ORDER', about: 'highest-first if the priority 1 is high, or lowest-first' },
    encoding: { value: 'NAME', about: 'The code page of a file that is not Unicode' },
  },
  async run(config, [path = ''], flags) {
    const answers = {
      dateOrder: oneOf(flags, 'date-order', DATE_ORDERS),
      priorityOrder: oneOf(flags, 'priority-order', PRIORITY_ORDERS),
      encoding: flags.encoding?.toString(),
    }
    await withImportFile(path, (file) =>
      withDatabase(config, async (db) => {
        const actor = await actorFor(db, flags)
        const source = { ...file, quota: config.attachmentQuota }
        if (flags['dry-run']) return report('Would import', await previewImport(actor, source, answers))
        const { id, summary } = await importFile(actor, source, answers, showProgress)
        report('Imported', summary)
        if (id) console.log(`To undo: tickbox undo-import ${id}${flags.user ? ` --user ${flags.user}` : ''}`)
      }),
    ).catch(nameTheFlag)
  },
}

const undoCommand: Command = {
  takes: ['ID'],
  about: 'Take back an import',
  flags: { user },
  run: (config, [id = ''], flags) =>
    asUser(config, flags, async (actor) =>
      console.log(inEnglish(describeUndo(await undoImport(actor, id, showProgress)))),
    ),
}

const exportCommand: Command = {
  takes: [],
  about: 'Write todos to standard output',
  flags: {
    user,
    format: {
      value: 'FORMAT',
      about: 'json, zip, csv, xlsx, todotxt or ics (default: by the ending of --output, or json)',
    },
    list: { value: 'NAME', about: 'Only the list with this name or id' },
    output: { value: 'FILE', about: 'Write to this file instead' },
  },
  async run(config, _, flags) {
    const path = flags.output?.toString()
    const format = oneOf(flags, 'format', EXPORT_FORMATS) ?? formatOfFile(path)
    await asUser(config, flags, async (actor) => {
      if (path !== undefined) await refuseDatabase(actor.db, path)
      const listId = flags.list === undefined ? undefined : await listIdOf(actor, flags.list.toString())
      const { pieces } = await exportTodos(actor, format, listId)
      const output = path === undefined ? process.stdout : createWriteStream(path, { mode: 0o600 })
      await pipeline(pieces, output).catch((error) => {
        // The reader, such as `head`, has had enough.
        if (codeOf(error) === 'EPIPE') return
        throw error instanceof Refusal ? error : cannot(`write ${path ?? 'the export'}`, error)
      })
    })
  },
}

export const transferCommands: Record<string, Command> = {
  import: importCommand,
  'undo-import': undoCommand,
  export: exportCommand,
}

function asUser(config: Config, flags: Flags, work: (actor: Actor) => Promise<void>): Promise<void> {
  return withExistingDatabase(config, async (db) => work(await actorFor(db, flags)))
}

/** No server may have run since an import was cut off, and half of one must not be taken for the user's todos. */
async function actorFor(db: Database, flags: Flags): Promise<Actor> {
  await recoverImports(db, new Date())
  return ownerOfTodos(db, flags.user?.toString(), new Date())
}

function oneOf<Choice extends string>(
  flags: Flags,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const chosen = choices.find((choice) => choice === flags[name])
  if (chosen || flags[name] === undefined) return chosen
  throw new CannotStart(`--${name} must be one of ${choices.join(', ')}.`)
}

async function listIdOf(actor: Actor, wanted: string): Promise<string> {
  const isWanted = (text: string): boolean => text.toLowerCase() === wanted.toLowerCase()
  const found = (await listsOf(actor)).filter(({ id, name }) => isWanted(id) || isWanted(name))
  const ids = found.map(({ id }) => id)
  if (!ids[0]) throw new CannotStart(`There is no list called "${wanted}".`)
  if (ids[1])
    throw new CannotStart(`Several lists are called "${wanted}". Give one of their ids: ${ids.join(', ')}.`)
  return ids[0]
}

const showProgress: OnProgress = (done, total) => {
  if (!process.stderr.isTTY) return
  process.stderr.write(done < total ? `\r${done} of ${total} todos` : '\r\x1b[K')
}

const counted = (count: number, noun: string): string =>
  `${inEnglish(count)} ${noun}${count === 1 ? '' : 's'}`

function report(verb: string, summary: Summary): void {
  const { format, imported, newLists, duplicates, leftOut, warnings, firstRows } = summary
  const lists = newLists > 0 ? ` and ${counted(newLists, 'new list')}` : ''
  console.log(`${verb} ${counted(imported, 'todo')}${lists} (${inEnglish(msg(FORMAT_NAMES[format]))}).`)
  if (duplicates > 0) console.log(`Already here: ${counted(duplicates, 'todo')}.`)
  if (leftOut > 0) console.log(`Left out: ${leftOut}.`)
  // These quote the file, whose control characters must not reach the terminal.
  const lines = [...firstRows.map(describeRow), ...warnings.map(describeWarning)]
  for (const line of lines) console.log(line.replace(/\p{Cc}/gu, ' '))
}

function describeRow({ todo, depth, listName }: Summary['firstRows'][number]): string {
  const tags = todo.tags.map((tag) => `#${tag}`)
  const facts = [inEnglish(listName), todo.dueDate, todo.dueTime, todo.repeat, todo.priority, ...tags].filter(
    Boolean,
  )
  return `${'  '.repeat(depth + 1)}[${todo.completedAt ? 'x' : ' '}] ${todo.title} (${facts.join(', ')})`
}

function nameTheFlag(error: unknown): never {
  if (!(error instanceof Ambiguous)) throw error
  const flag = error.question.option === 'dateOrder' ? '--date-order' : '--encoding'
  throw new CannotStart(`${error.message} Give it with ${flag}.`)
}
