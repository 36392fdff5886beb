import { fold } from '../text'

const LANGUAGES = ['en', 'en-GB', 'de', 'fr', 'es', 'it', 'nl', 'pt', 'sv', 'da', 'nb', 'pl', 'ru']

const plain = (word: string): string => fold(word).replace(/\.$/, '')

function namesOf(part: 'month' | 'weekday', dates: Date[]): Map<string, number> {
  const names = new Map<string, number>()
  for (const language of LANGUAGES) {
    for (const length of ['long', 'short']) {
      const format = new Intl.DateTimeFormat(language, { [part]: length, day: 'numeric', timeZone: 'UTC' })
      dates.forEach((date, index) => {
        const name = plain(format.formatToParts(date).find(({ type }) => type === part)?.value ?? '')
        if (/\p{L}/u.test(name) && !names.has(name)) names.set(name, index)
      })
    }
  }
  return names
}

let months: Map<string, number> | undefined
let weekdays: Map<string, number> | undefined

/** 1 is January. */
export function monthNamed(word: string): number | undefined {
  months ??= namesOf(
    'month',
    Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2023, month))),
  )
  const index = months.get(plain(word))
  return index === undefined ? undefined : index + 1
}

/** 0 is Sunday. */
export function weekdayNamed(word: string): number | undefined {
  weekdays ??= namesOf(
    'weekday',
    Array.from({ length: 7 }, (_, day) => new Date(Date.UTC(2023, 0, day + 1))),
  )
  return weekdays.get(plain(word))
}
