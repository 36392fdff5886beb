import { ADVERB } from './repeats'
import { DAY_AND_MONTH, MONTH, NUMBER, PART_OF_DAY, TOMORROW, WEEKDAY } from './vocabulary'

/** A phrase that could be a date, in the text around it. */
export interface Candidate {
  /** The last few words of what would be left as the title, in lower case. */
  before: string
  phrase: string
  /** The phrase with its capitals. */
  typed: string
}

/** Ordinary English, told by how the title would end and by how the phrase begins. */
type Sign = [before: RegExp, phrase: RegExp]

const endsIn = (words: string): RegExp => new RegExp(`(?:^| )(?:${words.replaceAll(', ', '|')})$`)
const begins = (source: string): RegExp => new RegExp(`^(?:${source})(?: |$)`)

const ANYTHING = /^/
const ALSO_A_WORD = '(?:sun|sat|weds?)'
const FRACTION = '\\d+/\\d+(?:/\\d\\d)?'
const CLOCK = '\\d+:\\d\\d(?! [ap]\\.?m\\b)'
const TIME = '(?:(?:at|by|@) )?(?:\\d+(?::\\d\\d|[\\d.:]* ?[ap]\\.?m)|noon|midday|midnight)|at \\d+'
const BARE_HOUR = new RegExp(`^at ${NUMBER}$`)
const NO_CUE = /^(?!(?:on|at|in|by|due|every!?|each) )/

const DETERMINERS = 'the, a, an, my, your, our, their, some, any, no, another'
const COUNTED =
  'chapter, ch, pages?, part, section, step, verse, episode, question, exercise, size, version, v, release, ' +
  'score, won, lost, ratio, scale, aspect, odds, mix, dilute, pace, time, under, in'
const SCRIPTURE =
  'gen|genesis|exodus|leviticus|numbers|deuteronomy|joshua|judges|ruth|samuel|kings|chronicles|ezra|' +
  'nehemiah|esther|job|psalms?|proverbs|ecclesiastes|isaiah|jeremiah|ezekiel|daniel|hosea|zechariah|matt|' +
  'matthew|mark|luke|john|acts|romans|cor|[a-z]+[^r]ians|timothy|hebrews|james|peter|revelation|quran|surah'

/** The phrase's first word is the title's, though a date may follow it: "Sit in the sun at 3pm". */
const FIRST_WORD_IS_TITLE: Sign[] = [
  [ANYTHING, begins(`${ALSO_A_WORD}(?! (?:${TIME}|${PART_OF_DAY}|${DAY_AND_MONTH}|(?:the )?\\d))`)],
  [ANYTHING, begins(`${FRACTION}(?! (?:${TIME}))`)],
  // Appointments fall on round minutes; verses, ratios and lap times fall anywhere.
  [ANYTHING, begins(`(?![1-9]:00|[2-9]:(?:15|30|45)|\\d\\d:\\d[05])${CLOCK}`)],
  [ANYTHING, begins(`${ADVERB}(?= (?:today|tonight|${TOMORROW}|this|next|in \\d))`)],
  [ANYTHING, begins('\\d\\.\\d+\\.\\d+')],
  [endsIn(`${DETERMINERS}, of, in, for, get, morning, evening, i, we, s?he, they`), begins(ALSO_A_WORD)],
  [endsIn(`${DETERMINERS}, to, for`), begins(ADVERB)],
  [endsIn(COUNTED), begins(`${FRACTION}|${CLOCK}|\\d+\\.\\d+\\.\\d+`)],
  [endsIn(SCRIPTURE), begins(`(?!\\d+:00)${CLOCK}`)],
  [/\b(?:read|study|memori[sz]e) \S+$/, begins(`(?!\\d+:00)${CLOCK}`)],
  [/\b(?:cut|reduce|increase|multiply|divide|shrink|scale|lower|raise)\b/, begins(`by ${FRACTION}`)],
  [endsIn('look, looking, aim, sell, priced?, valued?, capped, set, heating, thermostat, volume'), BARE_HOUR],
  [endsIn('drop, stop, swing, pop, come, pass, stand'), begins('by')],
  [endsIn('is, are, was, were, past'), begins('due')],
]

/** The whole phrase is the title's: "Book a table for Friday at 7pm" is not due then, nor at 7pm today. */
const ALL_IS_TITLE: Sign[] = [
  [endsIn('and, or, &, not, except, than, almost, nearly, once, twice, times, every!?, each'), ANYTHING],
  [
    endsIn(
      `${DETERMINERS}, for, of, from, to, about, around, with, since, until, till?, through, before, after, ` +
        'between, is, was, as, last, first, second, third, other, next, starting, starts, ending, ends',
    ),
    NO_CUE,
  ],
  [/^(?:plan|enjoy)$/, begins('today|tomorrow|(?:this|next) \\w+$')],
  [endsIn(`${WEEKDAY}(?: [-–])?`), begins(WEEKDAY)],
  [endsIn('every \\S+, \\d(?:st|nd|rd|th)'), begins(WEEKDAY)],
  [endsIn('every(?: \\S+)? (?:hour|minute|day|week|month|year)s?'), ANYTHING],
  [/[\dm] [-–]$/, /^\d\d?(?::| ?[ap]m)/],
  // A time after a day that was not understood must not land on today.
  [
    endsIn(`yesterday, \\d\\w* (?:of )?${MONTH}, ${MONTH} \\d\\w*, on [\\d/.]+, \\d+-\\d+-\\d+`),
    begins(TIME),
  ],
  [endsIn('black, good, casual, freaky, girl, man'), begins('friday')],
  [endsIn('cyber, easter, blue, manic, whit, holiday, meatless'), begins('monday')],
  [endsIn('shrove, pancake, fat, taco, ruby, super, giving, patch'), begins('tuesday')],
  [endsIn('ash'), begins('wednesday')],
  [endsIn('maundy, holy, throwback'), begins('thursday|saturday')],
  [endsIn('easter, palm, mothering, remembrance, bloody, bowl, advent, whit'), begins('sunday')],
  [endsIn('usa, psychology, india'), begins('today')],
  [endsIn("happy, it['’]s"), begins(WEEKDAY)],
  [endsIn('high'), begins('noon')],
  [ANYTHING, /^friday the 13th$|^the end of/],
]

/** Capitals make a name: "Around the World in 80 Days", "Publishers Weekly", "the SAT". */
const NAME = /^(?:in \w+ [A-Z][a-z]+$|(?:[Tt]he )?Day After|(?:on )?SAT\b)/
const MAGAZINE = /^(?:Dai|Week|Month|Quarter)ly$/

export function partInTitle({ before, phrase, typed }: Candidate): 'none' | 'first-word' | 'all' {
  const shows = ([ending, beginning]: Sign): boolean => beginning.test(phrase) && ending.test(before)
  if (NAME.test(typed) || (MAGAZINE.test(typed) && before.includes(' '))) return 'all'
  if (FIRST_WORD_IS_TITLE.some(shows)) return 'first-word'
  return ALL_IS_TITLE.some(shows) ? 'all' : 'none'
}
