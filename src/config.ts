import { homedir } from 'node:os'
import { join } from 'node:path'
import * as z from 'zod'
import { normaliseDatabaseUrl } from './database-url'
import { SIGNUPS, type Signup } from './model/account'
import { CannotStart } from './model/errors'
import { MEGABYTE } from './model/limits'
import { CLIENT_AUTHS, isIssuer, type Provider } from './model/single-sign-on'
import { type Mailbox, parseMailbox, parseSmtpUrl, type SmtpServer } from './model/smtp'
import { type Allowance, readAllowance } from './outbound-allow'

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const

const SECRETS = ['METRICS_TOKEN', 'SMTP_URL', 'OIDC_CLIENT_SECRET']

export type Variables = Record<string, string | undefined>

export interface Config {
  port: number
  host: string
  databaseUrl: string
  dailyBackup: boolean
  /** An origin, such as `https://todo.example.com`. */
  publicUrl: string | undefined
  trustProxy: boolean
  signup: Signup
  /** Without it, there is no single sign-on. */
  oidc: Provider | undefined
  passwordLogin: boolean
  /** Bytes for each user. With none, nothing can be attached. */
  attachmentQuota: number
  corsOrigins: string[]
  /** The private addresses that channels may reach. */
  outboundAllow: Allowance[]
  /** Without it, no mail is sent. */
  mail: { server: SmtpServer; from: Mailbox } | undefined
  metricsToken: string | undefined
  logLevel: (typeof LOG_LEVELS)[number]
}

const origin = (error: string) =>
  z
    .string()
    .refine((text) => /^https?:\/\/[^/?#@\s*]+\/?$/i.test(text) && URL.canParse(text), { error })
    .transform((text) => new URL(text).origin)

const oneOf = <const Values extends readonly string[]>(values: Values) =>
  z
    .string()
    .toLowerCase()
    .pipe(z.enum(values, `must be one of ${values.join(', ')}`))

const Environment = z.object({
  PORT: z
    .string()
    .refine((text) => /^\d+$/.test(text) && Number(text) <= 65_535, 'must be a number from 0 to 65535')
    .transform(Number)
    .default(3000),
  HOST: z.string().default('127.0.0.1'),
  DATABASE_URL: z.string().transform(normaliseDatabaseUrl).optional(),
  DAILY_BACKUP: z.stringbool('must be true or false').default(true),
  PUBLIC_URL: origin('must be an address with no path, such as https://todo.example.com').optional(),
  TRUST_PROXY: z.stringbool('must be true or false').default(false),
  SIGNUP: oneOf(SIGNUPS).default('invite'),
  OIDC_ISSUER: z
    .string()
    .refine(isIssuer, 'must be an https:// address with no query, or an http:// one on localhost')
    .optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_CLIENT_AUTH: oneOf(CLIENT_AUTHS).default('basic'),
  OIDC_NAME: z.string().default('SSO'),
  OIDC_SIGNUP: z.stringbool('must be true or false').default(false),
  PASSWORD_LOGIN: z.stringbool('must be true or false').default(true),
  ATTACHMENT_QUOTA_MB: z
    .string()
    .regex(/^\d{1,9}$/, 'must be a whole number of megabytes, or 0 to turn attachments off')
    .transform(Number)
    .default(1000),
  CORS_ORIGINS: z
    .string()
    // In a .env file, a line break may be written as \n.
    .transform((text) => text.split(/[\s,]|\\n/).filter(Boolean))
    .pipe(
      z.array(
        z.union(
          [z.literal('*'), origin('')],
          'must be origins such as https://app.example.com, with commas between',
        ),
      ),
    )
    .default([]),
  OUTBOUND_ALLOW: z
    .string()
    .transform((text) => text.split(/[\s,]/).filter(Boolean).map(readAllowance))
    .refine(
      (entries) => entries.every(Boolean),
      'must be hosts, host:port pairs or ranges such as 192.168.1.0/24, with commas between',
    )
    .transform((entries) => entries.filter((entry) => entry !== undefined))
    .default([]),
  SMTP_URL: z
    .string()
    .transform(parseSmtpUrl)
    .refine(
      Boolean,
      'must be like smtp://user:password@mail.example.com:587, with the password percent-encoded',
    )
    .optional(),
  MAIL_FROM: z
    .string()
    .transform(parseMailbox)
    .refine(Boolean, 'must be one address, such as todo@example.com or Tickbox <todo@example.com>')
    .optional(),
  METRICS_TOKEN: z
    .string()
    .regex(/^[!-~]+$/, 'must be ASCII with no spaces')
    .optional(),
  LOG_LEVEL: oneOf(LOG_LEVELS).default('info'),
})

export const SETTING_NAMES: string[] = Object.keys(Environment.shape)

type Settings = z.infer<typeof Environment>

export function readConfig(variables: Variables): Config {
  const { config, mistakes } = inspectSettings(variables)
  if (mistakes[0]) throw new CannotStart(mistakes[0])
  return config
}

/** Says all that would stop a start. In the config, a value that cannot be read gives way to its default. */
export function inspectSettings(variables: Variables): { config: Config; mistakes: string[] } {
  // An empty value, as `PUBLIC_URL=` in a file leaves, counts as none.
  const given = Object.fromEntries(
    Object.entries(variables).map(([name, value]) => [name, value?.trim() || undefined]),
  )
  const readable = { ...given }
  const mistakes = new Set<string>()
  for (const { path, message } of Environment.safeParse(given).error?.issues ?? []) {
    const name = String(path[0])
    const isSecret = SECRETS.includes(name) || /\/\/.*@/.test(given[name] ?? '')
    mistakes.add(`${name} ${message}${isSecret ? '' : `, not ${JSON.stringify(given[name])}`}.`)
    readable[name] = undefined
  }
  const data = Environment.parse(readable)
  return { config: configOf(data, given), mistakes: [...mistakes, ...missingPartners(given, data)] }
}

function* missingPartners(given: Variables, data: Settings): Generator<string> {
  if (given.SMTP_URL && !given.MAIL_FROM) yield 'MAIL_FROM must be set too when SMTP_URL is.'
  if (given.OIDC_ISSUER) {
    if (!given.OIDC_CLIENT_ID) yield 'OIDC_CLIENT_ID must be set too when OIDC_ISSUER is.'
    if (!given.OIDC_CLIENT_SECRET && data.OIDC_CLIENT_AUTH !== 'none') {
      yield 'OIDC_CLIENT_SECRET must be set too when OIDC_ISSUER is, unless OIDC_CLIENT_AUTH is none.'
    }
  } else if (given.OIDC_CLIENT_ID || given.OIDC_CLIENT_SECRET) {
    yield 'OIDC_ISSUER must be set too when OIDC_CLIENT_ID or OIDC_CLIENT_SECRET is.'
  } else if (!data.PASSWORD_LOGIN) {
    yield 'PASSWORD_LOGIN can be false only when OIDC_ISSUER is set, or nobody could sign in.'
  }
}

function configOf(data: Settings, variables: Variables): Config {
  const { SMTP_URL: server, MAIL_FROM: from } = data
  return {
    port: data.PORT,
    host: data.HOST,
    databaseUrl: data.DATABASE_URL ?? join(dataDirectory(variables), 'tickbox', 'tickbox.db'),
    dailyBackup: data.DAILY_BACKUP,
    publicUrl: data.PUBLIC_URL,
    trustProxy: data.TRUST_PROXY,
    signup: data.SIGNUP,
    oidc: providerIn(data),
    passwordLogin: data.PASSWORD_LOGIN,
    attachmentQuota: data.ATTACHMENT_QUOTA_MB * MEGABYTE,
    corsOrigins: data.CORS_ORIGINS,
    outboundAllow: data.OUTBOUND_ALLOW,
    mail: server && from && { server, from },
    metricsToken: data.METRICS_TOKEN,
    logLevel: data.LOG_LEVEL,
  }
}

function providerIn(data: Settings): Provider | undefined {
  const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_AUTH: clientAuth } = data
  if (!issuer || !clientId) return undefined
  const clientSecret = data.OIDC_CLIENT_SECRET ?? ''
  return { issuer, clientId, clientSecret, clientAuth, name: data.OIDC_NAME, signup: data.OIDC_SIGNUP }
}

function dataDirectory({ XDG_DATA_HOME, LOCALAPPDATA }: Variables): string {
  if (XDG_DATA_HOME) return XDG_DATA_HOME
  if (process.platform === 'win32') return LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local')
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support')
  return join(homedir(), '.local', 'share')
}
