import { createTransport, type SendMailOptions } from 'nodemailer'
import { msg } from '@/i18n/message'
import type { Outcome, SenderContext } from '../senders/sender'

const TIMEOUTS = { dnsTimeout: 3000, connectionTimeout: 5000, greetingTimeout: 10_000, socketTimeout: 10_000 }
/** Mail servers turn away a client that opens many connections. */
const POOL = { pool: true, maxConnections: 5, maxMessages: 1000, maxRequeues: 0 } as const
const IDLE_MS = 200

interface Pool {
  transport: { sendMail(mail: SendMailOptions): Promise<unknown>; close(): void }
  sending: number
  closing?: NodeJS.Timeout
}

/** By the settings that they were opened for. A pool lasts while there is mail to send. */
const pools = new WeakMap<object, Pool>()

export async function sendMail(mail: SendMailOptions, { config, log }: SenderContext): Promise<Outcome> {
  if (!config.mail) return { status: 'failed', result: msg('mail.notSetUp') }
  const { server, from } = config.mail
  const pool: Pool = pools.get(server) ?? {
    transport: createTransport({ ...server, ...TIMEOUTS, ...POOL }),
    sending: 0,
  }
  pools.set(server, pool)
  clearTimeout(pool.closing)
  pool.sending++
  try {
    await pool.transport.sendMail({ ...mail, from })
    return { status: 'delivered', result: msg('channelResults.delivered') }
  } catch (error) {
    // Nodemailer adds these to its errors. Their text is not logged, as it can quote an address.
    const { code, command, responseCode, response } = error as Failure
    log.warn({ code, command, responseCode }, 'the mail server took no message')
    return outcomeOf({ code, command, responseCode, response })
  } finally {
    if (--pool.sending === 0) {
      pool.closing = setTimeout(() => {
        pools.delete(server)
        pool.transport.close()
      }, IDLE_MS)
    }
  }
}

interface Failure {
  code?: string
  command?: string
  responseCode?: number
  response?: string
}

function outcomeOf({ code, command, responseCode = 0, response = '' }: Failure): Outcome {
  // A server that will not relay for us also says so in answer to the recipient, who is not to blame.
  const isOurFault = code === 'EAUTH' || responseCode === 530 || /\b5\.7\.\d/.test(response)
  if (isOurFault) return { status: 'retry', result: msg('mail.results.notAllowed') }
  if (code === 'ETLS') return { status: 'retry', result: msg('mail.results.insecure') }
  if (responseCode === 0) return { status: 'retry', result: msg('mail.results.unreachable') }
  const values = { code: String(responseCode) }
  if (responseCode < 500) return { status: 'retry', result: msg('mail.results.later', values) }
  if (command === 'RCPT TO' && responseCode !== 552)
    return { status: 'gone', result: msg('mail.results.gone', values) }
  return { status: 'failed', result: msg('mail.results.refused', values) }
}
