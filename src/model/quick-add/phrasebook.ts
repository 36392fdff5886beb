import english from '../../../locales/quick-add/en.json'

/** The content of a file in `locales/quick-add/`. CONTRIBUTING.md says how its patterns are written. */
export interface Phrasebook {
  /** What each `{name}` in a pattern stands for: a pattern, or one for each meaning in English. */
  words?: Record<string, string | Record<string, string>>
  /** Each way to say a day, a time or a repeat, and the same in English, whose own forms are code. */
  phrases?: Record<string, string>
  /** Ordinary words of this language that English would take for its own, such as the French "mon". */
  notEnglish?: string
  /** Capitals make the phrase a name. */
  names?: Signs
  /** The phrase's first word is the title's, though a date may follow it. */
  firstWordIsTitle?: Signs
  allIsTitle?: Signs
  /** The line opens with a part of its phrase. */
  openings?: Signs
  /** Words that a tag after them completes, as in "Post in #general". */
  beforeNoun?: string
  /** Words that say when, wherever they stand. They only have to be noticed, so they are looser than phrases. */
  mentions?: {
    always?: string[]
    /** Beside a bare time, which would land on today, even these may be the day. */
    besideTime?: string[]
    /** These narrow a repeat. */
    besideRepeat?: string[]
    /** "Print Friday's agenda" is about one day, and can be due on another. */
    topics?: string[]
  }
  /** "Dinner at 8" is in the evening, though the call to book it need not be. */
  hints?: { morning?: string; evening?: string; neither?: string }
  /** People write the 24-hour clock, so "6h" is in the morning unless the line says otherwise. */
  has24HourClock?: boolean
}

/** Each is named by a line that shows it. */
export type Signs = Record<string, Sign>

/** It shows when all of its patterns match. */
export interface Sign {
  /** How the words before the phrase end. */
  before?: string
  /** How the phrase begins. */
  phrase?: string
  /** The word after an opening. */
  after?: string
  /** The phrase, or the word after an opening, with its capitals. */
  typed?: string
}

type Source = (tag: string) => Phrasebook | undefined

let source: Source = () => undefined

/** The server reads a language's file when it is first needed, and the worker has it from its cache. */
export function setPhrasebookSource(find: Source): void {
  source = find
}

export const phrasebookOf: Source = (tag) => source(tag)

export const englishPhrasebook = (): Phrasebook => source('en') ?? english
