import { Invalid, TooLarge } from '@/model/errors'
import { ReadContext } from './context'
import type { Draft } from './draft'
import type { Importer, TextFile } from './importer'
import { normalise } from './normalise'

/** Gives each draft the key that its line had when another importer took such files. */
export function addFormerKeys(drafts: Draft[], file: TextFile, former: Importer, context: ReadContext): void {
  const keys = keysByLine(file, former, new ReadContext({ ...context.options, canAsk: false }))
  for (const draft of drafts) draft.formerKey ??= keys.get(draft.line)
}

function keysByLine(file: TextFile, importer: Importer, context: ReadContext): Map<number, string> {
  try {
    const match = importer.detect(file)
    if (!match) return new Map()
    importer.read(file, context, match)
    const { todos } = normalise(importer.format, context)
    return new Map(todos.toReversed().map(({ line, key }) => [line, key]))
  } catch (error) {
    // A file that was refused left nothing to recognise.
    if (error instanceof Invalid || error instanceof TooLarge) return new Map()
    throw error
  }
}
