import { msg } from '@/i18n/message'
import type { ParsedList } from '@/model/transfer/parsed-file'
import type { ReadContext } from './context'
import { excerpt, type Place } from './draft'

/** A list has no notes of its own, so what a person wrote about it becomes a todo. */
export function keepDescription(list: ParsedList, notes: string, place: Place, context: ReadContext): void {
  if (!notes.trim()) return
  context.add({ line: place.line, list, title: `About ${list.name}`, notes })
  context.warn(place, msg('import.warnings.listDescription', { name: excerpt(list.name) }))
}
