import { msg } from '@/i18n/message'
import { Invalid } from '@/model/errors'
import type { ImportFormat } from '@/model/transfer/formats'
import { Ambiguous } from '@/model/transfer/questions'
import type { ReadContext } from './context'
import { refusal } from './refusals'

/** A file in a zip, or a sheet in a workbook. */
export interface Part {
  name: string
  read(): ImportFormat
}

/** Any other refusal is of todos that are damaged, and passing over those would lose them. */
const HOLDS_NO_TODOS =
  /^import\.(otherFiles\.|refusals\.(empty|unknownJson)|csv\.noTitleColumn|notion\.notTasks|ical\.onlyEvents)/

/** Reads each part that holds todos, and warns of the others. Undefined if several were tried and none does. */
export function readParts(parts: Part[], context: ReadContext): ImportFormat | undefined {
  const counts = new Map<ImportFormat, number>()
  for (const { name, read } of parts) {
    const before = context.drafts.length
    try {
      context.file = name
      const format = read()
      counts.set(format, (counts.get(format) ?? 0) + context.drafts.length - before)
    } catch (error) {
      if (!(error instanceof Invalid)) throw error
      if (parts.length === 1 || !HOLDS_NO_TODOS.test(error.text.key)) throw naming(name, error)
      context.file = undefined
      context.warn(null, msg('import.zip.passedOver', { name }))
    }
  }
  context.file = undefined
  const [commonest] = [...counts].sort(([, one], [, other]) => other - one)
  return commonest?.[0]
}

function naming(name: string, error: Invalid): Invalid {
  const text = msg('import.zip.refusalIn', { name, message: error.text })
  return error instanceof Ambiguous ? new Ambiguous(text, error.question) : refusal(text)
}
