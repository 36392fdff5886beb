import { isTimeZone } from './zones'

/** `Intl` keeps the first name that a zone ever had. These are the ones that the tz database has renamed. */
const RENAMED: Record<string, string> = {
  'Africa/Asmera': 'Africa/Asmara',
  'America/Buenos_Aires': 'America/Argentina/Buenos_Aires',
  'America/Catamarca': 'America/Argentina/Catamarca',
  'America/Coral_Harbour': 'America/Atikokan',
  'America/Cordoba': 'America/Argentina/Cordoba',
  'America/Godthab': 'America/Nuuk',
  'America/Indianapolis': 'America/Indiana/Indianapolis',
  'America/Jujuy': 'America/Argentina/Jujuy',
  'America/Louisville': 'America/Kentucky/Louisville',
  'America/Mendoza': 'America/Argentina/Mendoza',
  'Asia/Calcutta': 'Asia/Kolkata',
  'Asia/Katmandu': 'Asia/Kathmandu',
  'Asia/Rangoon': 'Asia/Yangon',
  'Asia/Saigon': 'Asia/Ho_Chi_Minh',
  'Atlantic/Faeroe': 'Atlantic/Faroe',
  'Europe/Kiev': 'Europe/Kyiv',
  'Pacific/Enderbury': 'Pacific/Kanton',
  'Pacific/Ponape': 'Pacific/Pohnpei',
  'Pacific/Truk': 'Pacific/Chuuk',
}

const renamed = (name: string): string => RENAMED[name] ?? name

/** Today's name for a zone, given any of its names. One that this runtime does not know is left as it is. */
export function currentZoneName(name: string): string {
  if (!isTimeZone(name)) return name
  return renamed(new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone)
}

export const isSameZone = (one: string, other: string): boolean =>
  one === other || currentZoneName(one) === currentZoneName(other)

export const zoneNames = (): string[] => ['UTC', ...Intl.supportedValuesOf('timeZone').map(renamed)]

export const zoneLabel = (name: string): string => name.replaceAll('_', ' ')
