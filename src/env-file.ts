import { existsSync, readFileSync } from 'node:fs'
import { SETTING_NAMES } from './config'
import { cannot } from './db/failures'
import { CannotStart } from './model/errors'

// Node's own reader, like dotenv, skips what it cannot read and takes the \n in "data\new" for a line break.

const ASSIGNMENT = /^\s*(?:export\s+)?([\w.-]+)\s*=(.*)$/s
const BLANK_OR_COMMENT = /^\s*(?:#|$)/
/** A quote after a backslash closes the value only where nothing else follows, as in "C:\data\". */
const QUOTED = /^(["'`])((?:(?!\1).|(?<=\\)\1)*?)\1[^\S\n]*(?:#[^\n]*)?(?=\n|$)/s
/** Paths and passwords, in which a # is as likely to be part of the value as to start a comment. */
const FREE_TEXT = /^(?:DATABASE_URL|METRICS_TOKEN|SMTP_URL|OIDC_CLIENT_SECRET|PGPASSWORD|PGSSL\w+)$/

/** Adds the settings of `.env` in the current folder to the environment, whose own values win. */
export function loadEnvFile(): void {
  for (const [name, value] of readEnvFile()) process.env[name] ??= value
}

export function readEnvFile(): Map<string, string> {
  if (!existsSync('.env')) return new Map()
  try {
    return parseEnvFile(readFileSync('.env'))
  } catch (error) {
    throw cannot('read .env', error)
  }
}

export function parseEnvFile(bytes: Uint8Array): Map<string, string> {
  const lines = new TextDecoder(encodingOf(bytes)).decode(bytes).split(/\r*\n|\r/)
  const garbled = lines.findIndex((line) => line.includes('\0'))
  if (garbled >= 0) throw wrongEncoding(garbled)

  const settings = new Map<string, string>()
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? ''
    if (BLANK_OR_COMMENT.test(line)) continue
    const [, name, rest = ''] = ASSIGNMENT.exec(line) ?? []
    if (!name) throw unreadable(index, 'write it as NAME=value, or start it with # to make it a comment')

    const value = /^\s*["'`]/.test(rest)
      ? quotedValue([rest.trimStart(), ...lines.slice(index + 1)].join('\n'), index)
      : bareValue(name, rest, index)
    if (value.includes('\uFFFD')) throw wrongEncoding(index)
    settings.set(name, value)
    index += value.split('\n').length - 1
  }
  return settings
}

/** Without a byte-order mark, UTF-16 shows in the zero byte of the first character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return 'utf-8'
}

function quotedValue(text: string, index: number): string {
  const [, quote = '', value] = QUOTED.exec(text) ?? []
  if (value === undefined || swallowsSetting(value)) {
    throw unreadable(index, 'close its quote, and put nothing but a comment after that')
  }
  return value.replaceAll(`\\${quote}`, quote)
}

function swallowsSetting(value: string): boolean {
  const laterLines = value.split('\n').slice(1)
  return laterLines.some((line) => SETTING_NAMES.includes(ASSIGNMENT.exec(line)?.[1] ?? ''))
}

function bareValue(name: string, text: string, index: number): string {
  const [value = ''] = text.split('#')
  if (/^\s*[“”„‘’]/.test(value)) throw unreadable(index, 'use straight quotes, not curly ones')
  if (FREE_TEXT.test(name) && text.includes('#') && /\S$/.test(value)) {
    throw unreadable(index, 'put a value that holds # in quotes, or a space before a comment')
  }
  return value.trim()
}

/** The line itself is never repeated, because it may hold a secret. */
const unreadable = (index: number, advice: string): CannotStart =>
  new CannotStart(`Cannot read line ${index + 1} of .env: ${advice}.`)

const wrongEncoding = (index: number): CannotStart => unreadable(index, 'save the file as UTF-8')
