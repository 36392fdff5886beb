import type { JsonObject } from '@/transfer/import/read/json'

const POSITIONS = new Map(Object.entries({ first: 1, second: 2, third: 3, fourth: 4, last: -1 }))

const dayCode = (name: string): string => name.slice(0, 2).toUpperCase()

/** Graph fills in every field of a pattern, so its type says which of them count. */
export function ruleOf(recurrence: JsonObject | undefined): string | null {
  const pattern = recurrence?.entry('pattern')
  if (!pattern) return null
  const type = pattern.word('type')
  const parts = {
    FREQ: type.replace(/^(absolute|relative)/, '').toUpperCase(),
    INTERVAL: pattern.number('interval'),
    BYMONTH: type.endsWith('yearly') && pattern.number('month'),
    BYMONTHDAY: type.startsWith('absolute') && pattern.number('dayofmonth'),
    ...weekdaysOf(pattern, type),
    ...endOf(recurrence?.entry('range')),
  }
  return Object.entries(parts)
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}=${value}`)
    .join(';')
}

function weekdaysOf(pattern: JsonObject, type: string): Record<string, string> {
  const days = pattern.texts('daysofweek').map(dayCode)
  if (type === 'weekly') {
    const skipsWeeks = (pattern.number('interval') ?? 1) > 1 && days.length > 1
    return { BYDAY: days.join(), WKST: skipsWeeks ? dayCode(pattern.text('firstdayofweek')) : '' }
  }
  if (!type.startsWith('relative')) return {}
  const position = String(POSITIONS.get(pattern.word('index')) ?? 1)
  return days.length === 1 ? { BYDAY: position + days[0] } : { BYDAY: days.join(), BYSETPOS: position }
}

function endOf(range: JsonObject | undefined): Record<string, string | number | null> {
  if (range?.word('type') === 'numbered') return { COUNT: range.number('numberofoccurrences') }
  if (range?.word('type') !== 'enddate' || range.text('enddate').startsWith('0001')) return {}
  return { UNTIL: range.text('enddate').slice(0, 10) }
}
