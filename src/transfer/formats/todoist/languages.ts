import { monthNamed, weekdayNamed } from '@/model/dates/calendar-words'
import { MONTHS, WEEKDAYS } from '@/model/dates/english-names'
import { fold } from '@/model/text'

// German, Spanish, French, Italian and Dutch, without accents.
const LANGUAGES = /^(de|es|fr|it|nl)/i
const WORDS: [RegExp, string][] = [
  [/^(heute|hoy|aujourd'hui|oggi|vandaag)$/, 'today'],
  [/^(morgen|manana|demain|domani)$/, 'tomorrow'],
  [/^(jede[nrs]?|alle|cada|tod[oa]s|chaque|tous|toutes|ogni|elke?|iedere?)$/, 'every'],
  [/^(taglich|dagelijks)$/, 'every day'],
  [/^(wochentlich|wekelijks)$/, 'every week'],
  [/^(monatlich|maandelijks)$/, 'every month'],
  [/^(jahrlich|jaarlijks)$/, 'every year'],
  [/^(werktag|wochentag|werkdag)$/, 'weekday'],
  [/^(tag(en?)?|dias?|jours?|giorn[oi]|dag(en)?)$/, 'day'],
  [/^(wochen?|semanas?|semaines?|settiman[ae]|week|weken)$/, 'week'],
  [/^(monat(en?)?|mes(es|e|i)?|mois|maand(en)?)$/, 'month'],
  [/^(jahr(en?)?|anos?|ans?|annees?|ann[oi]|jaar)$/, 'year'],
  [/^(in|en|dans|tra|fra|over)$/, 'in'],
  [/^(um|a|om)$/, 'at'],
  [/^(und|y|et|e)$/, 'and'],
  [/^(l[aoe]s|el|le|de|uhr)$/, ''],
]

/** Word for word. Empty unless every word is known, because half a phrase is another date. */
export function inEnglish(phrase: string, language: string): string {
  if (!LANGUAGES.test(language) || phrase.length > 100) return ''
  const english: string[] = []
  for (const word of fold(phrase).split(/\s+/)) {
    const [, bare = '', mark = ''] = /^(.*?)\.?([!,]?)$/.exec(word) ?? []
    const translated = translate(bare, english.at(-1) ?? '')
    if (translated === undefined) return ''
    if (translated) english.push(translated + mark)
  }
  return english.join(' ')
}

function translate(word: string, before: string): string | undefined {
  if (/^\d+(:\d\d)?$/.test(word)) return word
  const afterNumber = /^\d+$/.test(before)
  const known = WORDS.find(([pattern]) => pattern.test(word))?.[1]
  // "Jeden Morgen" is every morning.
  if (known === 'tomorrow' && before) return undefined
  if (known !== undefined) return afterNumber && /^(day|week|month|year)$/.test(known) ? `${known}s` : known
  const month = afterNumber ? monthNamed(word) : undefined
  if (month) return MONTHS[month - 1]
  const day = word.length > 4 ? (weekdayNamed(word) ?? weekdayNamed(word.replace(/s$/, ''))) : undefined
  return day === undefined ? undefined : WEEKDAYS[day]
}
