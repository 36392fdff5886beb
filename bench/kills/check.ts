import { isDeepStrictEqual } from 'node:util'
import type { Reader } from '@/db/database'
import { openDatabase } from '@/db/open'
import { Sqlite } from '@/db/sqlite/driver'
import { closing } from '@/db/sqlite/file'
import { type Answered, bytesOf, IMPORT_ROWS, propertiesOf, resourceUrl, send } from './writes'

export interface Findings {
  lost: Answered[]
  /** Whatever else is wrong: something half written, a count that is off, or damage to the file. */
  faults: string[]
}

type Stored = Awaited<ReturnType<typeof storedIn>>

/** The server at `url` has the database open, and is idle. */
export async function check(
  database: string,
  url: string,
  listId: string,
  answered: Answered[],
): Promise<Findings> {
  const db = await openDatabase(database)
  const stored = await storedIn(db.read).finally(() => db.close())
  const todos = new Map(stored.todos.map((todo) => [todo.id, todo]))
  const imports = importSizes(stored)
  const files = await wholeFiles(url, stored)

  async function isKept(write: Answered): Promise<boolean> {
    if (write.kind === 'import') return imports.get(write.name) === IMPORT_ROWS
    if (write.kind === 'upload') return files.has(write.name)
    if (write.kind === 'caldav') return hasRevision(url, listId, write.name, write.revision)
    const todo = todos.get(write.id)
    return todo?.title === write.title && (!write.isCompleted || todo.done === 1)
  }
  const lost: Answered[] = []
  for (const write of answered) if (!(await isKept(write))) lost.push(write)

  const halfImports = [...imports].filter(([, rows]) => rows !== IMPORT_ROWS)
  const halfFiles = stored.attachments.filter(({ filename }) => !files.has(filename))
  const faults = [
    ...halfImports.map(([name, rows]) => `The import ${name} has ${rows} of its ${IMPORT_ROWS} todos.`),
    ...halfFiles.map(({ filename }) => `The file ${filename} has the wrong bytes.`),
    ...wrongCounts(stored),
    ...(db.dialect === 'sqlite' ? damageTo(database) : []),
  ]
  return { lost, faults }
}

async function storedIn({ orm, tables }: Reader) {
  const { id, listId, title, notes, done, tags, importId, attachments } = tables.todos
  return {
    todos: await orm
      .select({ id, listId, title, notes, done, tags, importId, attachments })
      .from(tables.todos),
    lists: await orm.select().from(tables.lists),
    facets: await orm.select().from(tables.facets),
    attachments: await orm.select().from(tables.attachments),
    completions: await orm.select().from(tables.completions),
  }
}

/** Each imported todo has its import's name for notes. */
function importSizes({ todos }: Stored): Map<string, number> {
  const sizes = new Map<string, number>()
  for (const { importId, notes } of todos) if (importId) sizes.set(notes, (sizes.get(notes) ?? 0) + 1)
  return sizes
}

async function wholeFiles(url: string, { attachments }: Stored): Promise<Set<string>> {
  const names = new Set<string>()
  for (const { id, filename } of attachments) {
    const bytes = await send('GET', `${url}/api/attachments/${id}`).catch(() => undefined)
    if (bytes?.equals(bytesOf(filename))) names.add(filename)
  }
  return names
}

/** The next revision will do too, since a write can be stored and yet not answered. */
async function hasRevision(url: string, listId: string, name: string, revision: number): Promise<boolean> {
  const text = await send('GET', resourceUrl(url, listId, name)).catch(() => '')
  const lines = String(text).split('\r\n')
  return [revision, revision + 1].some((kept) =>
    propertiesOf(name, kept).every((line) => lines.includes(line)),
  )
}

function wrongCounts({ todos, lists, facets, attachments, completions }: Stored): string[] {
  const faults: string[] = []
  function compare(what: string, stored: unknown, counted: unknown): void {
    if (!isDeepStrictEqual(stored, counted)) faults.push(`${what}: ${stored} stored, ${counted} counted.`)
  }

  for (const list of lists) {
    const own = todos.filter(({ listId }) => listId === list.id)
    const open = own.filter(({ done }) => !done)
    const tag = facets.find(({ listId, kind }) => listId === list.id && kind === 'tag')
    compare(`Open and done in ${list.name}`, [list.open, list.done], [open.length, own.length - open.length])
    compare(`Tagged in ${list.name}`, tag?.count ?? 0, open.filter(({ tags }) => tags.trim()).length)
  }
  compare('Completions', completions.length, todos.filter(({ done }) => done).length)
  compare('Attachments', todos.filter((todo) => todo.attachments === 1).length, attachments.length)
  return faults
}

function damageTo(file: string): string[] {
  return closing(new Sqlite(file), (connection) => {
    const problems = connection.prepare<[], string>('pragma integrity_check').pluck().all()
    const orphans = connection.prepare<[], string>('pragma foreign_key_check').pluck().all()
    return [
      ...problems.filter((problem) => problem !== 'ok'),
      ...orphans.map((table) => `A row of ${table} has lost its parent.`),
    ]
  })
}
