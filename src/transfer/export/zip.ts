import { PassThrough, Readable } from 'node:stream'
import { ZipFile } from 'yazl'
import { readFile } from '@/attachments/files'
import type { Actor } from '@/db/actor'
import type { ExportTodo } from '@/model/transfer/export'
import type { ParsedAttachment } from '@/model/transfer/parsed-file'

type Pages = AsyncIterable<ExportTodo[]>

/** Most file systems take 255 bytes, and a character can be four. */
const LONGEST_NAME = 60

/** The JSON export, and after it each file that it names, once. Nothing is read before the client wants it. */
export async function* writeZip(
  { db, now }: Actor,
  pages: Pages,
  writeJson: (pages: Pages) => AsyncIterable<string>,
): AsyncGenerator<Uint8Array> {
  const zip = new ZipFile()
  const output = zip.outputStream.pipe(new PassThrough())
  const fail = (error: Error): void => void output.destroy(error)
  const files = new Map<string, ParsedAttachment>()
  let reading: Readable | undefined

  function add(path: string, compress: boolean, read: () => AsyncIterable<string | Uint8Array>): void {
    zip.addReadStreamLazy(path, { mtime: now, mode: 0o100600, compress }, (use) => {
      reading = Readable.from(read(), { objectMode: false }).on('error', fail)
      use(null, reading)
    })
  }

  async function* pagesThenFiles(): Pages {
    for await (const page of pages) {
      for (const attachment of page.flatMap((todo) => todo.attachments)) {
        if (!files.has(attachment.fileId)) files.set(attachment.fileId, attachment)
      }
      yield page
    }
    // Pictures and documents are compressed already.
    for (const [id, { filename, size }] of files) {
      add(`attachments/${id}/${safeName(filename)}`, false, () => readFile(db, id, size))
    }
    zip.end()
  }

  zip.on('error', fail)
  add('tickbox.json', true, () => writeJson(pagesThenFiles()))
  try {
    yield* output
  } finally {
    reading?.destroy()
  }
}

/** A name that any system can unpack. The JSON has the real one. */
function safeName(filename: string): string {
  const ending = [...filename.replace(/[\p{Cc}<>:"/\\|?*]/gu, '_')].slice(-LONGEST_NAME).join('')
  return ending.replace(/^\.|[. ]$/g, '_') || 'file'
}
