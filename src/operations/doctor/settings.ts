import { isAbsolute } from 'node:path'
import { type Config, SETTING_NAMES, type Variables } from '@/config'

const LOOPBACK = /^(?:localhost|.+\.localhost|127\.[\d.]+|\[?::1\]?)$/
/** Read by Node, the PostgreSQL driver or Compose, or in finding the data folder. */
const READ_BY_OTHERS = /^(?:(?:PG|NODE_|POSTGRES_|COMPOSE_|XDG_)\w+|TZ|LOCALAPPDATA)$/

/** Settings that Tickbox starts with, but that are probably not what was meant. */
export function* doubtsAbout(config: Config, variables: Variables): Generator<string> {
  const { publicUrl, trustProxy, host, databaseUrl } = config
  if (publicUrl?.startsWith('https:') && !trustProxy) {
    yield 'PUBLIC_URL is https, so a proxy is in front, and the limit on failed sign-ins takes every visitor for it. Set TRUST_PROXY=true.'
  }
  if (publicUrl?.startsWith('http:') && !LOOPBACK.test(new URL(publicUrl).hostname)) {
    yield 'PUBLIC_URL is plain http, so passwords cross the network readable and nothing works offline. Put an HTTPS proxy in front.'
  }
  if (trustProxy && !LOOPBACK.test(host)) {
    yield `With TRUST_PROXY, whoever reaches ${host} directly can claim any address. Set HOST=127.0.0.1, or see that only the proxy can reach the port.`
  }
  if (!variables.PUBLIC_URL?.trim() && (trustProxy || config.oidc || config.mail)) {
    yield 'Links in mail, invites and single sign-on will use whatever address a request names. Set PUBLIC_URL.'
  }
  if (config.port === 0) yield 'PORT is 0, so the port differs at every start. Choose one.'
  if (variables.MAIL_FROM?.trim() && !variables.SMTP_URL?.trim()) {
    yield 'MAIL_FROM does nothing by itself. Set SMTP_URL to turn mail on.'
  }
  if (!databaseUrl.includes(':') && !isAbsolute(databaseUrl)) {
    yield 'DATABASE_URL is a relative path, so a start in another folder makes a new, empty database. Give the whole path.'
  }
}

export function unknownNames(namesInEnvFile: string[]): string[] {
  return namesInEnvFile
    .filter((name) => !SETTING_NAMES.includes(name) && !READ_BY_OTHERS.test(name))
    .map(
      (name) => `.env sets ${name}, which Tickbox does not read. Check its spelling against tickbox --help.`,
    )
}
