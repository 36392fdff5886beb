import { fold } from '@/model/text'
import type { Priority } from '@/model/todo/todo'

const DONE =
  /^(x|y|yes|true|1|1\.0|100 ?%|done|completed?|finished|closed|resolved|checked|\[x\]|[✓✔✅☑☒]|ja|wahr|erledigt|fertig|oui|vrai|fait|terminee?|si|sim|verdadero|hecho|completad[oa]|fatto|vero|waar|klaar|да|готово)$/u
const OPEN =
  /^(|-|n|no|false|0|0\.0|0 ?%|open|to[ -]?do|new|not (done|started|completed?)|pending|active|incomplete|unchecked|needs[ -]?action|\[ ?\]|☐|nein|falsch|offen|non|faux|a faire|falso|pendiente|nee|onwaar|нет)$/u

const UNDERWAY =
  /^(in[ -]?(progress|process|review|arbeit|bearbeitung)|doing|started|ongoing|underway|wip|review|testing|blocked|stuck|working on it|waiting.*|(on )?hold|paused|deferred|postponed|backlog|planned|planning|next( up)?|up next|later|someday|re-?opened|overdue|en (cours|curso|progreso)|em andamento|in corso|bezig|в работе|[1-9]\d?([.,]\d+)? ?%|0[.,]\d*[1-9]\d*)$/u

const CANCELLED = /^(cancell?ed|won['’]?t (do|fix)|abgebrochen|storniert|annulee?|cancelad[oa])$/
const PICTURES = /[\p{So}\p{Variation_Selector}!]/gu

const PRIORITIES: [RegExp, Priority | null][] = [
  [/^(high|highest|urgent|critical|important|h|a|p?1|p0|!!!|hoch|haute|alta|hoog|высокии)$/, 'high'],
  [/^(medium|med|normal|m|b|p?2|!!|mittel|moyenne|media|среднии)$/, 'medium'],
  [/^(low|lowest|l|c|p?3|!|niedrig|basse|baja|bassa|baixa|laag|низкии)$/, 'low'],
  [/^(|-|none|no priority|0|p4)$/, null],
]

const plain = (cell: string): string =>
  fold(cell.slice(0, 100)).trim().replace(/\.0?$/, '').replace(/\s+/g, ' ')

/** Undefined for a word that says neither. */
export function isDone(cell: string): boolean | undefined {
  const word = plain(cell)
  const said = [word, word.replace(PICTURES, '').trim()].filter((text) => text || !word)
  if (said.some((text) => DONE.test(text)) || isCancelled(cell)) return true
  return said.some((text) => OPEN.test(text)) ? false : undefined
}

/** Open, and saying more than that. */
export const isUnderway = (cell: string): boolean => UNDERWAY.test(plain(cell).replace(PICTURES, '').trim())

export const isCancelled = (cell: string): boolean => CANCELLED.test(plain(cell).replace(PICTURES, '').trim())

/** Undefined for a word that is no priority. In "2 - High", the word counts. */
export function priorityIn(cell: string): Priority | null | undefined {
  const word = plain(cell).replace(/^[^\p{L}]+(?=\p{L}{3})| priority$(?<!no priority)/gu, '')
  return PRIORITIES.find(([pattern]) => pattern.test(word))?.[1]
}

/** A space separates tags only before a `#` or an `@`. */
export const tagsIn = (cell: string, separator = /[,;|\n]|\s(?=[#@])/): string[] =>
  cell.split(separator).map((tag) => tag.trim().replace(/^@/, ''))
