import english from '../../locales/en.json'
import { Dates, EnglishDates } from './dates'
import type { Message, Value } from './message'

/** The content of a file in `locales/`, which is in i18next's JSON format, version 4. */
export interface Catalogue {
  [name: string]: string | Catalogue
}

const PLACEHOLDER = /\{\{([\w, ]+)\}\}/
const RIGHT_TO_LEFT = /Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg/

/** An earlier release stored these in the warnings of imports. */
const RETIRED: Record<string, string> = {
  'dates.full.dmy': '{{day}} {{month}} {{year}}',
  'import.dates.dayAndMonth': '{{day}} {{month}}',
}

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
  private readonly dates: Dates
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
    this.dates = locale === 'en' ? new EnglishDates(locale) : new Dates(locale)
  }

  get direction(): 'ltr' | 'rtl' {
    return this.isRightToLeft() ? 'rtl' : 'ltr'
  }

  /** `context` is the form that the sentence around the value asks for, as `{{places, feminine}}` does. */
  format(value: Value, context?: string): string {
    if (typeof value === 'string') return value
    if (typeof value === 'number') return this.numbers().format(value)
    if (Array.isArray(value)) return this.lists().format(value.map((item) => this.format(item, context)))
    if ('key' in value) return this.fill<string>(value, {}, context).join('')
    if ('date' in value) return this.dates.date(value)
    return 'time' in value ? this.dates.time(value) : this.dates.name(value)
  }

  /** A message in pieces, with `markup` in the placeholders that it names. */
  fill<Markup>(message: Message, markup: Record<string, Markup>, asked?: string): (string | Markup)[] {
    const { key, values = {} } = message
    const context = typeof values.context === 'string' ? values.context : asked
    const template =
      this.templateOf(message, context) ?? ENGLISH.templateOf(message, context) ?? RETIRED[key] ?? key
    return template.split(PLACEHOLDER).map((piece, index) => {
      if (index % 2 === 0) return piece
      const [name = '', ...forms] = piece.split(/, ?/)
      const value = values[name] ?? ''
      const words = markup[name] ?? this.format(value, forms.find((form) => form !== 'capital') ?? asked)
      if (typeof words !== 'string') return words
      const cased = forms.includes('capital') ? this.capitalised(words) : words
      return typeof value === 'string' ? this.isolated(cased) : cased
    })
  }

  /** A title, an address or a file's name may run the other way, and would then take the marks around it along. */
  private isolated(text: string): string {
    return this.isRightToLeft() && /\p{L}/u.test(text) ? `\u2068${text}\u2069` : text
  }

  capitalised(words: string): string {
    return words.charAt(0).toLocaleUpperCase(this.locale) + words.slice(1)
  }

  private templateOf({ key, values }: Message, context?: string): string | undefined {
    const variant = context && this.counted(`${key}_${context}`, values?.count)
    return variant || this.counted(key, values?.count)
  }

  private counted(key: string, count?: Value): string | undefined {
    const plain = this.templates.get(key)
    if (plain !== undefined || typeof count !== 'number') return plain
    const isOrdinal = this.templates.has(`${key}_ordinal_other`)
    const [stem, rules] = isOrdinal ? [`${key}_ordinal`, this.ordinals()] : [key, this.plurals()]
    return this.templates.get(`${stem}_${rules.select(count)}`) ?? this.templates.get(`${stem}_other`)
  }
}

export function entriesOf(catalogue: Catalogue, prefix = ''): [string, string][] {
  return Object.entries(catalogue).flatMap(([name, entry]) =>
    typeof entry === 'string' ? [[prefix + name, entry]] : entriesOf(entry, `${prefix}${name}.`),
  )
}

/** The language of logs, commands and the API, and what stands in for any message that another lacks. */
export const ENGLISH = new Language('en', english)

export const inEnglish = (value: Value): string => ENGLISH.format(value)
