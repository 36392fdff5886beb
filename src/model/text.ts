/** Counts characters as people do for emoji and rare scripts: by code point, not by UTF-16 unit. */
export function isLongerThan(text: string, limit: number): boolean {
  return text.length > limit && [...text].length > limit
}

/** Text that both databases can store: PostgreSQL refuses NUL, and UTF-8 has no lone surrogates. */
export function cleanText(text: string): string {
  return text
    .replaceAll('\0', '')
    .replace(/\p{Surrogate}/gu, '\uFFFD')
    .replace(/\r\n?/g, '\n')
}

export function cleanLine(text: string): string {
  return cleanText(text)
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ')
}

/** A tag is one lower-case word, so `#Money` and `money` are the same tag. Empty if nothing is left. */
export function cleanTag(text: string): string {
  const tag = cleanText(text)
    .replace(/^[#\s,]+/, '')
    .split(/[\s,]+/)
    .filter(Boolean)
    .join('-')
    .toLowerCase()
    .normalize('NFC')
  // Browsers resolve "." and ".." in a path, so such a tag could have no page.
  return /^\.+$/.test(tag) ? '' : tag
}

export function cleanTags(tags: string[]): string[] {
  return [...new Set(tags.map(cleanTag).filter(Boolean))]
}

export function shorten(text: string, limit: number): string {
  return isLongerThan(text, limit) ? `${[...text].slice(0, limit - 1).join('')}…` : text
}

// Letters whose stroke or ligature Unicode does not decompose.
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ł: 'l',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '’': "'",
  '‘': "'",
  '“': '"',
  '”': '"',
}
const SPECIAL_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g')

/** Drops case and accents. The app folds text itself because the two databases do it differently. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{Mn}/gu, '')
    .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter)
}
