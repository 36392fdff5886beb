import { msg } from '@/i18n/message'
import { type Component, DamagedCalendar, parseComponents } from '@/ical/lines'
import type { ReadContext } from '@/transfer/import/read/context'
import { excerpt } from '@/transfer/import/read/draft'
import { checkCount, refusal } from '@/transfer/import/read/refusals'

/** A file's components, with the limits, warnings and refusals of an import. */
export function parseFile(text: string, context: ReadContext): Component {
  let todos = 0
  try {
    return parseComponents(text, ({ name, parameters, value }, within, line) => {
      if (name === 'BEGIN' && value.trim().toUpperCase() === 'VTODO') checkCount(++todos, context.mostTodos)
      if (/QUOTED-PRINTABLE/i.test(parameters)) throw refusal(msg('import.ical.oldVersion'))
      if (!name && within.name !== 'VTODO')
        context.warn({ line }, msg('import.ical.strayLine', { text: excerpt(value) }))
    })
  } catch (error) {
    if (!(error instanceof DamagedCalendar)) throw error
    throw refusal(msg('import.ical.damaged', { line: String(error.line) }))
  }
}
