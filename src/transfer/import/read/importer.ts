import type { ImportFormat } from '@/model/transfer/formats'
import type { ReadContext } from './context'
import type { JsonObject } from './json'

/** A file once it is decoded, and before its format is known. */
export interface TextFile {
  text: string
  filename: string
  /** The first lines that are not blank, which are enough to tell a format by. */
  lines: string[]
  /** The objects at the top of a JSON file. Null for any other. */
  json: JsonObject[] | null
}

/** How one format is recognised and read. `detect.ts` lists them all. */
export interface Importer<Match = unknown> {
  format: ImportFormat
  /**
   * The importer that took these files before they had their own. It reads the file too, and each todo keeps the
   * key that its line had there, so that a file imported then is still recognised.
   */
  formerly?: Importer
  /** Null or false for a file of another format. Anything else, such as a table's header, is handed to `read`. */
  detect(file: TextFile): Match | null | false
  read(file: TextFile, context: ReadContext, match: Match): void
}
