import { addDays } from '@/model/dates/calendar'
import { PRIORITIES } from '@/model/todo/todo'

const WORDS =
  'call buy fix send plan book clean write read pay order check paint sort pack ring email wash cook mend'.split(
    ' ',
  )

export const titleOf = (index: number): string =>
  `${WORDS[index % 20]} and ${WORDS[(index >> 5) % 20]} the thing numbered ${index}`

/** Ten lists. A third of the todos are done, half have a date within half a year, and a third have a tag. */
export function sheetOf(count: number): string {
  const today = new Date().toISOString().slice(0, 10)
  const rows = Array.from({ length: count }, (_, index) => {
    const title = titleOf(index)
    const due = index % 4 < 2 ? addDays(today, (index % 365) - 182) : ''
    const [done, tag] = [index % 3 === 0 ? 'yes' : 'no', index % 3 === 1 ? `tag${index % 30}` : '']
    return [
      title,
      `List ${index % 10}`,
      due,
      done,
      tag,
      index % 7 === 0 ? 'A line of notes about it' : '',
      PRIORITIES[index % 7] ?? '',
    ].join()
  })
  return ['Task,List,Due,Done,Tags,Notes,Priority', ...rows].join('\n')
}
