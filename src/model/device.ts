import { msg, type Text } from '@/i18n/message'

const UNKNOWN = 'Unknown device'

// Browsers claim to be one another, so the more particular name is tried first.
const BROWSERS = {
  Edge: /Edg/,
  Opera: /OPR/,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrome|CriOS/,
  Safari: /Safari/,
  curl: /^curl/,
}
const SYSTEMS = {
  iPhone: /iPhone/,
  iPad: /iPad/,
  Android: /Android/,
  Windows: /Windows/,
  macOS: /Mac OS/,
  ChromeOS: /CrOS/,
  Linux: /Linux/,
}

/** "Firefox on Android": enough for a user to tell their devices apart. */
export function deviceName(userAgent: string): string {
  const names = [BROWSERS, SYSTEMS].map(
    (known) => Object.entries(known).find(([, sign]) => sign.test(userAgent))?.[0],
  )
  return names.filter(Boolean).join(' on ') || UNKNOWN
}

/** A session stores its device's name in English, so the name is taken apart again to be shown. */
export function deviceInWords(name: string): Text {
  if (name === UNKNOWN) return msg('devices.unknown')
  const [browser, system] = name.split(' on ')
  return browser && system ? msg('devices.browserOnSystem', { browser, system }) : name
}
