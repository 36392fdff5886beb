import type { MessageKey } from '@/i18n/message'

/** The code pages that a file which is not Unicode can be read in, and their names. */
export const ENCODINGS = {
  'windows-1252': 'import.encodings.westernEuropean',
  'windows-1250': 'import.encodings.centralEuropean',
  'iso-8859-2': 'import.encodings.centralEuropeanIso',
  'windows-1251': 'import.encodings.cyrillic',
  'koi8-r': 'import.encodings.cyrillicKoi8',
  'windows-1253': 'import.encodings.greek',
  'windows-1254': 'import.encodings.turkish',
  'windows-1255': 'import.encodings.hebrew',
  'windows-1256': 'import.encodings.arabic',
  'windows-1257': 'import.encodings.baltic',
  'windows-874': 'import.encodings.thai',
  macintosh: 'import.encodings.westernEuropeanMac',
  shift_jis: 'import.encodings.japanese',
  'euc-jp': 'import.encodings.japaneseEuc',
  gb18030: 'import.encodings.simplifiedChinese',
  big5: 'import.encodings.traditionalChinese',
  'euc-kr': 'import.encodings.korean',
  'utf-8': 'import.encodings.damagedUnicode',
} satisfies Record<string, MessageKey>

export const isEncoding = (name: string): name is keyof typeof ENCODINGS => Object.hasOwn(ENCODINGS, name)
