import { once } from 'node:events'
import { SMTPServer } from 'smtp-server'
import { onTestFinished } from 'vitest'

export const SMTP_PASSWORD = 'p@ss/word'

/** A mail server on loopback, which wants a sign-in. */
export async function startMailServer() {
  const received = []
  /** The code to refuse a recipient with, by address. */
  const refusals = new Map<string, number>()

  const smtp = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    closeTimeout: 1,
    onAuth: ({ username, password }, _, done) =>
      password === SMTP_PASSWORD ? done(null, { user: username }) : done(new Error('Wrong password')),
    onRcptTo({ address }, _, done) {
      const responseCode = refusals.get(address)
      done(responseCode && Object.assign(new Error('Refused'), { responseCode }))
    },
    async onData(stream, { envelope }, done) {
      const raw = Buffer.concat(await stream.toArray()).toString()
      received.push({ to: envelope.rcptTo.map(({ address }) => address), ...parse(raw) })
      done()
    },
  })
  smtp.on('error', () => {})
  await once(smtp.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => new Promise((resolve) => smtp.close(resolve)))

  const SMTP_URL = `smtp://tickbox:${encodeURIComponent(SMTP_PASSWORD)}@127.0.0.1:${smtp.server.address().port}`
  return { received, refusals, variables: { SMTP_URL, MAIL_FROM: 'Our todos <todo@example.com>' } }
}

/** Enough for one part of plain text. */
function parse(raw: string) {
  const end = raw.indexOf('\r\n\r\n')
  const lines = raw
    .slice(0, end)
    .replace(/\r\n\s+/g, ' ')
    .split('\r\n')
  const headers = Object.fromEntries(
    lines.map((line) => /^(.+?): *(.*)$/.exec(line)).map(([, name, value]) => [name.toLowerCase(), value]),
  )
  const body = raw.slice(end + 4)
  if (headers['content-transfer-encoding'] !== 'quoted-printable') return { headers, text: body }
  const escaped = body.replaceAll('=\r\n', '').replaceAll('%', '%25').replaceAll('=', '%')
  return { headers, text: decodeURIComponent(escaped) }
}

/** The path of a message's link to confirm or to stop. */
export const linkIn = ({ text }, purpose: string) => new RegExp(`/mail/${purpose}/\\S+`).exec(text)[0]
