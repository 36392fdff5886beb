import { LIMITS } from '@/model/limits'
import { cleanLine, shorten } from '@/model/text'
import type { ParsedList, ParsedSection } from '@/model/transfer/parsed-file'
import type { ReadContext } from './context'
import type { Draft } from './draft'

/** A todo's section, which is added to its list when it is first named. Names match in any letter case. */
export function sectionOf(
  { section }: Draft,
  list: ParsedList,
  context: ReadContext,
): ParsedSection | undefined {
  if (!section) return undefined
  if (typeof section === 'object') return list.sections.includes(section) ? section : undefined
  const name = cleanLine(section)
  if (!name) return undefined
  const wanted = comparableName(shorten(name, LIMITS.listName))
  return (
    list.sections.find((known) => comparableName(known.name) === wanted) ?? context.addSection(list, { name })
  )
}

export const comparableName = (name: string): string => name.normalize('NFC').toLowerCase()
