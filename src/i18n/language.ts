import english from '../../locales/en.json'
import type { CalendarName, Message, Value } from './message'

/** The content of a file in `locales/`, which is in i18next's JSON format, version 4. */
export interface Catalogue {
  [name: string]: string | Catalogue
}

const PLACEHOLDER = /\{\{(\w+)\}\}/
const RIGHT_TO_LEFT = /Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg/

/** Makes something at its first use. `Intl` loads megabytes of data for each kind of formatter. */
function lazy<Made>(make: () => Made): () => Made {
  let made: Made | undefined
  return () => {
    made ??= make()
    return made
  }
}

export class Language {
  private readonly templates: Map<string, string>
  private readonly names = new Map<string, string>()
  private readonly numbers = lazy(() => new Intl.NumberFormat(this.locale))
  // Tickbox's English puts no comma before "and".
  private readonly lists = lazy(() => new Intl.ListFormat(this.locale === 'en' ? 'en-GB' : this.locale))
  private readonly plurals = lazy(() => new Intl.PluralRules(this.locale))
  private readonly ordinals = lazy(() => new Intl.PluralRules(this.locale, { type: 'ordinal' }))
  // Firefox has no `getTextInfo`, so the direction follows from the script.
  private readonly isRightToLeft = lazy(
    () => this.tag !== 'en' && RIGHT_TO_LEFT.test(new Intl.Locale(this.locale).maximize().script ?? ''),
  )

  /** `tag` names the language to browsers, and `locale` to `Intl`. */
  constructor(
    readonly tag: string,
    catalogue: Catalogue,
    readonly locale: string = tag,
  ) {
    this.templates = new Map(entriesOf(catalogue))
  }

  get direction(): 'ltr' | 'rtl' {
    return this.isRightToLeft() ? 'rtl' : 'ltr'
  }

  format(value: Value): string {
    if (typeof value === 'string') return value
    if (typeof value === 'number') return this.numbers().format(value)
    if (Array.isArray(value)) return this.lists().format(value.map((item) => this.format(item)))
    if (!('key' in value)) return this.calendarName(value)
    return this.fill(value, (name) => this.format(value.values?.[name] ?? '')).join('')
  }

  /** A message's own words, with whatever `valueFor` gives between them. */
  fill<Filling>(message: Message, valueFor: (name: string) => Filling): (string | Filling)[] {
    const template = this.templateOf(message) ?? ENGLISH.templateOf(message) ?? message.key
    return template.split(PLACEHOLDER).map((piece, index) => (index % 2 === 1 ? valueFor(piece) : piece))
  }

  private templateOf({ key, values }: Message): string | undefined {
    const plain = this.templates.get(key)
    if (plain !== undefined || typeof values?.count !== 'number') return plain
    const isOrdinal = this.templates.has(`${key}_ordinal_other`)
    const [stem, rules] = isOrdinal ? [`${key}_ordinal`, this.ordinals()] : [key, this.plurals()]
    return this.templates.get(`${stem}_${rules.select(values.count)}`) ?? this.templates.get(`${stem}_other`)
  }

  private calendarName(name: CalendarName): string {
    const key = JSON.stringify(name)
    const known = this.names.get(key) ?? calendarName(name, this.locale)
    this.names.set(key, known)
    return known
  }
}

export function entriesOf(catalogue: Catalogue, prefix = ''): [string, string][] {
  return Object.entries(catalogue).flatMap(([name, entry]) =>
    typeof entry === 'string' ? [[prefix + name, entry]] : entriesOf(entry, `${prefix}${name}.`),
  )
}

function calendarName(name: CalendarName, locale: string): string {
  // 2023 began on a Sunday.
  const [date, options] =
    'month' in name
      ? [Date.UTC(2023, name.month - 1), { month: name.style }]
      : [Date.UTC(2023, 0, 1 + name.weekday), { weekday: name.style }]
  return new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }).format(date)
}

/** The language of logs, commands and the API, and what stands in for any message that another lacks. */
export const ENGLISH = new Language('en', english)

export const inEnglish = (value: Value): string => ENGLISH.format(value)
