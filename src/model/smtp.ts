export interface SmtpServer {
  host: string
  port: number
  /** TLS from the first byte. */
  secure: boolean
  /** Fail if the server offers no STARTTLS. */
  requireTLS: boolean
  /** Do not try STARTTLS. */
  ignoreTLS: boolean
  auth?: { user: string; pass: string }
}

export interface Mailbox {
  name: string
  address: string
}

/** One plain address. A comma, a space or a bracket could add a recipient or a header. */
const ADDRESS = /^[\w!#$%&'*+/=?^`{|}~-]+(\.[\w!#$%&'*+/=?^`{|}~-]+)*@[a-z\d-]+(\.[a-z\d-]+)*$/i
const THIS_MACHINE = /^(localhost|127(\.\d+){3}|::1)$/i

export const isMailAddress = (text: string): boolean => text.length <= 254 && ADDRESS.test(text)

/** Reads `todo@example.com` or `Tickbox <todo@example.com>`. */
export function parseMailbox(text: string): Mailbox | undefined {
  const [, name = '', address = text] = /^"?([^"<>\r\n]*?)"?\s*<(.+)>$/.exec(text) ?? []
  return isMailAddress(address) ? { name: name || 'Tickbox', address } : undefined
}

/** Mail leaves this machine only over TLS, unless the address ends in `?tls=off`. */
export function parseSmtpUrl(text: string): SmtpServer | undefined {
  if (!/^smtps?:\/\/[^/?#]+\/?(\?tls=off)?$/i.test(text)) return undefined
  try {
    const { protocol, hostname, port, username, password, search } = new URL(text)
    const host = hostname.replace(/^\[|\]$/g, '')
    const secure = protocol === 'smtps:'
    const isPlain = search !== '' || THIS_MACHINE.test(host)
    const auth = { user: decodeURIComponent(username), pass: decodeURIComponent(password) }
    return {
      host,
      port: Number(port) || (secure ? 465 : 587),
      secure,
      requireTLS: !secure && !isPlain,
      ignoreTLS: !secure && isPlain,
      auth: username ? auth : undefined,
    }
  } catch {
    return undefined
  }
}
