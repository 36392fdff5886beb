import { readInstant } from '@/model/dates/moments'
import { ruleForPeriod } from '@/model/repeat/foreign'
import { type Draft, keepInNotes, NOT_A_DATE } from '@/transfer/import/read/draft'

export const PLANNING_LINE = /^\s*(DEADLINE|SCHEDULED|CLOSED):\s*[<[]/
const PLAN = /(DEADLINE|SCHEDULED|CLOSED):\s*[<[]([^>\]]{0,80})[>\]]/g

interface Stamp {
  date: string
  time?: string
  /** As in `+1w`, or `.+1w` for a week after completion. */
  repeater?: string
  written: string
}

export const withoutPlanning = (line: string): string => line.replace(PLAN, '').trim()

/** Reads `DEADLINE`, `SCHEDULED` and `CLOSED`, which Logseq writes as org-mode does. */
export function readPlanning(draft: Draft, text: string, timeZone: string): void {
  const stamps = new Map([...text.matchAll(PLAN)].map(([, name, stamp = '']) => [name, readStamp(stamp)]))
  const scheduled = stamps.get('SCHEDULED')
  const closed = stamps.get('CLOSED')
  // Only a due date can have a time or repeat.
  const due = stamps.get('DEADLINE') ?? (scheduled?.time || scheduled?.repeater ? scheduled : undefined)
  draft.dueDate = due?.date
  draft.dueTime = due?.time

  const repeater = due?.repeater ?? scheduled?.repeater
  if (repeater && !draft.completed) {
    draft.repeat = ruleForPeriod(repeater.replace(/^[.+]+/, '')) ?? repeater
    draft.repeatFrom = repeater.startsWith('.') ? 'completion' : 'due'
  }
  if (scheduled && scheduled !== due) {
    draft.startDate = scheduled.date
    if (scheduled.time) keepInNotes(draft, 'Scheduled', scheduled.written)
  }
  if (closed) {
    draft.completedAt = instantOfStamp(closed.written, timeZone)
    if (!draft.completedAt) keepInNotes(draft, 'Completed', closed.written, NOT_A_DATE)
  }
}

export function instantOfStamp(written: string, timeZone: string): string | null {
  const { date, time = '' } = readStamp(written)
  return readInstant(`${date} ${time}`.trim(), timeZone)
}

/** The weekday is in the writer's language, and is passed over. */
function readStamp(written: string): Stamp {
  return {
    date: /\d{4}-\d\d-\d\d/.exec(written)?.[0] ?? written,
    time: /\s(\d\d?:\d\d)/.exec(written)?.[1]?.padStart(5, '0'),
    repeater: /\s([.+]?\+\d+[hdwmy])/.exec(written)?.[1],
    written,
  }
}
