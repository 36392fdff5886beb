import type { Calendar } from './form'
import {
  ADVERB,
  AMOUNT,
  DAY_AND_MONTH,
  NTH,
  NUMBER,
  oneOf,
  PART_OF_DAY,
  TOMORROW,
  WEEKDAY,
} from './vocabulary'
import { joinWords, plainText, type Word } from './words'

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

const endsIn = (words: string): RegExp => new RegExp(`(?:^| )${oneOf(words)}$`)
const begins = (source: string): RegExp => new RegExp(`^(?:${source})(?: |$)`)

const ANYTHING = /^/
const ALSO_A_WORD = '(?:sun|sat|weds?)'
const FRACTION = '\\d{1,3}/\\d+(?:/\\d\\d)?'
const CLOCK = '\\d+:\\d\\d(?! [ap]\\.?m\\b)'
const TIME = '(?:(?:at|by|@) )?(?:\\d+(?::\\d\\d|[\\d.:]* ?[ap]\\.?m)|noon|midday|midnight)|at \\d+'
const BARE_HOUR = new RegExp(`^at (?:${NUMBER}$|\\d+\\.\\d\\d(?! ?[ap]\\.?m))`)
const NO_CUE = /^(?!(?:on|at|in|by|due|every!?|each) )/

const DETERMINERS = 'the, a, an, my, your, our, their, some, any, no, another'
const COUNTED =
  'chapter, ch, pages?, part, section, step, verse, episode, question, exercise, size, version, v, release, ' +
  'score, won, lost, ratio, scale, aspect, odds, mix, dilute, pace, time, under, in'
const QUALIFIERS = `and, or, &, /, not, but, except, excluding, unless, than, either, also, almost, nearly,
  once, twice, thrice, at least, times, \\d+ ?x, x\\d+, every!?, each, alternate, alternating, bi, semi, maybe, perhaps, possibly,
  probably, ideally, preferably, approx\\.?, approximately, roughly, latest, earliest, first thing, never`
const PAST_EVENTS = `sent, received, dated, issued, ordered, bought, placed, made, held, met, signed, written,
  raised, missed, expired, happened, arrived, born, died, was, were`
const SCRIPTURE =
  'gen|genesis|exodus|leviticus|numbers|deuteronomy|joshua|judges|ruth|samuel|kings|chronicles|ezra|' +
  'nehemiah|esther|job|psalms?|proverbs|ecclesiastes|isaiah|jeremiah|ezekiel|daniel|hosea|zechariah|matt|' +
  'matthew|mark|luke|john|acts|romans|cor|[a-z]+[^r]ians|timothy|hebrews|james|peter|revelation|quran|surah'

/** The phrase's first word is the title's, though a date may follow it: "Sit in the sun at 3pm". */
const FIRST_WORD_IS_TITLE: Sign[] = [
  [ANYTHING, begins(`${ALSO_A_WORD}(?! (?:${TIME}|${PART_OF_DAY}|${DAY_AND_MONTH}|(?:the )?\\d))`)],
  [ANYTHING, begins(`${FRACTION}(?! (?:${TIME}))`)],
  // Appointments fall on round minutes; verses, ratios and lap times fall anywhere.
  [ANYTHING, begins(`(?![1-9]:00|[2-9]:(?:15|30|45)|[7-9]:\\d[05]|\\d\\d:\\d[05])${CLOCK}$`)],
  [ANYTHING, begins(`${ADVERB}(?= (?:today|tonight|${TOMORROW}|this|next|in \\d))`)],
  [ANYTHING, begins('\\d\\.\\d+\\.\\d+')],
  [endsIn(`${DETERMINERS}, of, in, for, get, morning, evening, i, we, s?he, they`), begins(ALSO_A_WORD)],
  [endsIn(`${DETERMINERS}, to, for`), begins(ADVERB)],
  [endsIn(COUNTED), begins(`${FRACTION}|${CLOCK}|\\d+\\.\\d+\\.\\d+`)],
  [endsIn(SCRIPTURE), begins(`(?!\\d+:00)${CLOCK}`)],
  [/\b(?:read|study|memori[sz]e) \S+$/, begins(`(?!\\d+:00)${CLOCK}`)],
  [/\b(?:cut|reduce|increase|multiply|divide|shrink|scale|lower|raise)\b/, begins(`by ${FRACTION}`)],
  [endsIn('look, looking, aim, sell, priced?, valued?, capped, set, heating, thermostat, volume'), BARE_HOUR],
  [/\b(?:sell|buy|price)\b/, begins('at \\d+\\.\\d\\d(?! ?[ap]\\.?m)')],
  [ANYTHING, begins('later(?! (?:today|tonight|this))')],
  [endsIn('drop, stop, swing, pop, come, pass, stand'), begins('by')],
  [endsIn('is, are, was, were, past'), begins('due')],
]

/** The whole phrase is the title's: "Book a table for Friday at 7pm" is not due then, nor at 7pm today. */
const ALL_IS_TITLE: Sign[] = [
  [endsIn(QUALIFIERS), ANYTHING],
  [endsIn('early, late, mid, later, earlier'), begins('next|this (?:week|month)\\w*|in')],
  [endsIn('this, that, coming, following, previous, past, most, all'), begins(`${WEEKDAY}s?|week\\w+`)],
  [new RegExp(`^(?!get |have ).*\\b${oneOf(PAST_EVENTS)}$`), /^(?:on |at |\d)/],
  [endsIn(`${NUMBER} (?:day|night|hour|minute|min)s?`), begins('a')],
  [
    endsIn(
      `${DETERMINERS}, for, of, from, to, about, around, with, since, until, till?, through, before, after, ` +
        'between, is, was, as, last, first, second, third, other, next, starting, starts, ending, ends, ' +
        'thru, near, towards?, circa, ~',
    ),
    NO_CUE,
  ],
  [endsIn('in'), begins(`${AMOUNT} \\w+ on`)],
  [/\b(?:move|change|reschedule|push)\b/, begins('from')],
  [/^(?:plan|enjoy)$/, begins('today|tomorrow|(?:this|next) \\w+$|\\w+ \\w+ings$')],
  [endsIn(`${WEEKDAY}(?: [-–])?, next ${NUMBER}, \\d+(?:st|nd|rd|th)`), begins(`${WEEKDAY}s?`)],
  [new RegExp(`\\b${WEEKDAY},$`), begins(WEEKDAY)],
  [/\d(?:st|nd|rd|th)?(?: [-–—]|,)$/, begins(`${NTH}|${DAY_AND_MONTH}`)],
  [/[\dm] [-–]$/, /^\d\d?(?::| ?[ap]m)/],
  [endsIn('black, good, casual, freaky, girl, man'), begins('friday')],
  [endsIn('cyber, easter, blue, manic, whit, holiday, meatless'), begins('monday')],
  [endsIn('shrove, pancake, fat, taco, ruby, super, giving, patch'), begins('tuesday')],
  [endsIn('ash'), begins('wednesday')],
  [endsIn('maundy, holy, throwback'), begins('thursday|saturday')],
  [
    endsIn('easter, palm, mothering, remembrance, bloody, bowl, given, gloomy, lazy, advent, whit'),
    begins('sunday'),
  ],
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

const TASK_VERBS = `ask, book, bring, buy, call, cancel, check, clean, collect, do, drop, email, finish, fix, get, go,
  make, meet, order, pay, phone, pick, put, remind, renew, return, ring, see, send, submit, take, text, visit, write`
const STARTS_TASK = begins(oneOf(TASK_VERBS))
const NEVER_A_NAME = begins(`on|at|by|every!?|each|next|this|today|tonight|${TOMORROW}`)

/** "Tomorrow ring the bank" opens with when. "Sunday roast" and "Tomorrow Never Dies" do not. */
export function opensWithWhen(opening: Word[], next: Word): boolean {
  if (/[,:]$/.test(joinWords(opening)) || STARTS_TASK.test(next.plain)) return true
  return (
    NEVER_A_NAME.test(plainText(opening)) && /^(?:\p{Ll}|I$)/u.test(next.text) && !JOINS_NEXT.test(next.plain)
  )
}

const LINKS = 'to, for, of, from, about, with, at, into, under, via, and, or, &'
const JOINS_NEXT = endsIn(`${LINKS}, is`)
const NEEDS_NOUN = endsIn(`${DETERMINERS}, ${LINKS}, in, on, join, tagged`)
const PHRASAL_VERB = /\b(?:check|log|sign|clock|hand|fill|turn|switch|plug|try)\b.* ?\b(?:in|on)$/

/** "Post in #general" and "#general is noisy" would be broken without the tag. "Check in #travel" is not. */
export function needsTag(before: string, after: string): boolean {
  if (!before) return /^(?:is|are|was|has|needs) /.test(after)
  return /^[\p{L}\p{N}]/u.test(after) || (NEEDS_NOUN.test(before) && !PHRASAL_VERB.test(before))
}

const MORNING = /\b(?:breakfast|brunch|wake|get up|alarm|sunrise|morning)\b/
const EVENING =
  /\b(?:dinner|supper|drinks|pub|party|movie|cinema|concert|theat(?:re|er)|gig|to bed|bedtime|evening|night)\b/
const ARRANGING = /^(?:book|plan|buy|order|cancel|confirm|reserve|arrange)\b|\b(?:about|for the|make the)\b/

/** "Dinner at 8" is in the evening, though the call to book it need not be. */
export function halfOfDay(title: string): Calendar['half'] {
  if (ARRANGING.test(title)) return undefined
  if (MORNING.test(title)) return 'am'
  return EVENING.test(title) ? 'pm' : undefined
}
