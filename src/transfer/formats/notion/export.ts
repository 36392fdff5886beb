import { msg } from '@/i18n/message'
import { groupBy } from '@/transfer/group-by'
import type { ReadContext } from '@/transfer/import/read/context'
import type { Draft } from '@/transfer/import/read/draft'
import type { ZipEntry } from '@/transfer/import/read/zip'
import { filledRows } from '../csv/rows'

const TABLE = /^(.*) ([\da-f]{8,32})(_all)?\.csv$/
const PAGE = / [\da-f]{8,32}\.md$/
/** The path behind a relation, which depends on where the file lies. */
const LINK = / \([^\s]*(\.md|\.csv|notion\.so[^\s]*)\)/g
/** Comparing every table with every other is for an export of a usual size. */
const MOST_COMPARED = 200

interface Table {
  columns: string[]
  rows: string[][]
}

interface Page {
  entry: ZipEntry
  properties: string[]
  body: string
}

export const isNotionPage = (name: string): boolean => PAGE.test(name)

/** What ties together the files in Notion's zip: a CSV for each view of a database, and a page for each row. */
export class NotionExport {
  readonly usedPages = new Set<ZipEntry>()
  private readonly unpacked = new Map<ZipEntry, Buffer>()
  private readonly folders: Map<string, ZipEntry[]>

  constructor(
    files: ZipEntry[],
    private readonly unpack: (entry: ZipEntry) => Buffer,
  ) {
    const pages = files.filter(({ name }) => isNotionPage(name))
    this.folders = groupBy(pages, (page) => [page.name.replace(/\/?[^/]*$/, ''), page])
  }

  bytesOf(entry: ZipEntry): Buffer {
    const bytes = this.unpacked.get(entry) ?? this.unpack(entry)
    this.unpacked.set(entry, bytes)
    return bytes
  }

  /** Leaves one file for each database. A linked view has no pages of its own, and only rows of another table. */
  withoutViews(files: ZipEntry[], context: ReadContext): ZipEntry[] {
    const names = new Set(files.map(({ name }) => name))
    const whole = files.filter(
      ({ name }) => !TABLE.test(name) || !names.has(name.replace(/\.csv$/, '_all.csv')),
    )
    const hasPages = (entry: ZipEntry): number => Math.sign(this.pagesOf(entry).length)
    const tables = whole.filter(({ name }) => TABLE.test(name))
    tables.sort((one, other) => hasPages(other) - hasPages(one) || other.size - one.size)

    const taken: Table[] = []
    const views = new Set<ZipEntry>()
    for (const entry of tables.slice(0, MOST_COMPARED)) {
      const table = this.tableIn(entry)
      if (hasPages(entry) || !taken.some((other) => isViewOf(table, other))) {
        taken.push(table)
        continue
      }
      views.add(entry)
      context.warn(null, msg('import.zip.linkedView', { name: entry.name }))
    }
    return whole.filter((entry) => !views.has(entry))
  }

  /** Gives each todo of a table the text of its row's page. */
  addPages(entry: ZipEntry, drafts: Draft[]): void {
    if (this.pagesOf(entry).length === 0) return
    const { columns, rows } = this.tableIn(entry)
    const pages = this.pagesByTitle(entry, columns)
    for (const [index, draft] of drafts.entries()) {
      const namesakes = pages.get(draft.title.trim()) ?? []
      const cells = columns.map((column, at) => `${column}: ${rows[index]?.[at]}`)
      const page = takeClosest(namesakes, cells)
      if (!page) continue
      this.usedPages.add(page.entry)
      if (page.body) draft.body = page.body
    }
  }

  /** Newer exports leave the id out of the folder's name. */
  private pagesOf({ name }: ZipEntry): ZipEntry[] {
    const [, path, id] = TABLE.exec(name) ?? []
    if (!path) return []
    return this.folders.get(`${path} ${id}`) ?? this.folders.get(path) ?? []
  }

  private pagesByTitle(table: ZipEntry, columns: string[]): Map<string, Page[]> {
    const isProperty = (line: string): boolean => columns.some((column) => line.startsWith(`${column}: `))
    return groupBy(this.pagesOf(table), (entry) => {
      const [heading = '', ...blocks] = this.textOf(entry).split('\n\n')
      const first = blocks[0]?.split('\n') ?? []
      const properties = isProperty(first[0] ?? '') ? first.map((line) => line.replace(LINK, '')) : []
      const body = blocks.slice(properties.length > 0 ? 1 : 0).join('\n\n')
      const title = heading.replace(/^# /, '').trim()
      return [title, { entry, properties, body: body.trim() }]
    })
  }

  private tableIn(entry: ZipEntry): Table {
    const [columns = [], ...rows] = Array.from(filledRows(this.textOf(entry), ','), ({ cells }) =>
      cells.map((cell) => cell.replace(LINK, '')),
    )
    return { columns, rows }
  }

  private textOf(entry: ZipEntry): string {
    return new TextDecoder().decode(this.bytesOf(entry)).replaceAll('\r\n', '\n')
  }
}

function isViewOf(view: Table, table: Table): boolean {
  const places = view.columns.map((column) => table.columns.indexOf(column))
  if (places.includes(-1)) return false
  const rows = new Set(table.rows.map((cells) => places.map((at) => cells[at]).join('\0')))
  return view.rows.every((cells) => rows.has(cells.join('\0')))
}

/** Among pages of one title, a row's own is the one that repeats most of its cells. */
function takeClosest(pages: Page[], cells: string[]): Page | undefined {
  const shared = pages
    .slice(0, MOST_COMPARED)
    .map(({ properties }) => properties.filter((line) => cells.includes(line)).length)
  return pages.splice(shared.indexOf(Math.max(...shared)), 1)[0]
}
