import { type LookupAddress, lookup } from 'node:dns'
import http, { type IncomingMessage } from 'node:http'
import https from 'node:https'
import { isIP, type LookupFunction } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { msg } from '@/i18n/message'
import { Invalid } from '@/model/errors'
import { type Allowance, hostOf, portOf } from '@/outbound-allow'
import { VERSION } from '@/version'
import type { Client, Outcome, Post } from '../senders/sender'
import { mayReach } from './addresses'
import { outcomeOfAnswer, outcomeOfError } from './outcomes'

const TIMEOUT_MS = 15_000
const CHECK_TIMEOUT_MS = 2000
const MAX_ANSWER_BYTES = 64 * 1024
/** Idle connections close before most servers would close them. */
const POOL = { keepAlive: true, timeout: 4000, maxFreeSockets: 64 }

class NotAllowed extends Error {}

/** The one way out to an address that a user gave. It follows no redirects, and keeps no answer's body. */
export class GuardedClient implements Client {
  private readonly plain = new http.Agent(POOL)
  private readonly secure = new https.Agent(POOL)

  constructor(
    private readonly allowances: Allowance[],
    private readonly clock: () => Date,
    private readonly timeoutMs: number = TIMEOUT_MS,
  ) {}

  async check(text: string, field: string): Promise<void> {
    if (!/^https?:\/\/\S+$/i.test(text) || !URL.canParse(text)) {
      throw new Invalid({ [field]: msg('refusals.channel.url') })
    }
    const url = new URL(text)
    const found = new Promise((resolve) => this.lookupFor(url)(hostOf(url), {}, resolve))
    // A name that cannot be found just now may be found later, and each connection is checked anyway.
    const error = await Promise.race([found, setTimeout(CHECK_TIMEOUT_MS, null, { ref: false })])
    if (error instanceof NotAllowed) throw new Invalid({ [field]: notAllowed(url).result })
  }

  async post(text: string, post: Post): Promise<Outcome> {
    const url = new URL(text)
    // Node looks up no host that is already an address.
    if (isIP(hostOf(url)) && !this.allows(url, hostOf(url))) return notAllowed(url)
    try {
      const { statusCode = 0, headers } = await this.request(url, post)
      return outcomeOfAnswer(statusCode, headers['retry-after'], this.clock())
    } catch (error) {
      return error instanceof NotAllowed ? notAllowed(url) : outcomeOfError(error)
    }
  }

  /** Also ends the requests under way. */
  close(): void {
    this.plain.destroy()
    this.secure.destroy()
  }

  private request(url: URL, { headers, body }: Post): Promise<IncomingMessage> {
    return new Promise((resolve, reject) => {
      const isSecure = url.protocol === 'https:'
      const request = (isSecure ? https : http).request(url, {
        method: 'POST',
        headers: { 'User-Agent': `Tickbox/${VERSION}`, ...headers },
        agent: isSecure ? this.secure : this.plain,
        lookup: this.lookupFor(url),
      })
      const timer = globalThis.setTimeout(() => {
        request.destroy(Object.assign(new Error('No answer came in time.'), { code: 'ETIMEDOUT' }))
      }, this.timeoutMs)
      let answer: IncomingMessage | undefined
      let failure: unknown
      request.on('response', (response) => {
        answer = response
        discard(response)
      })
      request.on('error', (error) => {
        failure = error
      })
      // Waiting for the close keeps an endless answer from leaving connections behind.
      request.on('close', () => {
        clearTimeout(timer)
        if (answer) resolve(answer)
        else reject(failure)
      })
      request.end(body ?? undefined)
    })
  }

  /** The socket gets only addresses that have been checked, so a name cannot change its meaning in between. */
  private lookupFor(url: URL): LookupFunction {
    return (hostname, options, callback) => {
      lookup(hostname, { ...options, all: true }, (error, found: LookupAddress[]) => {
        if (error) return callback(error, [])
        const allowed = found.filter(({ address }) => this.allows(url, address))
        const [first] = allowed
        if (!first) callback(new NotAllowed(), [])
        else if (options.all) callback(null, allowed)
        else callback(null, first.address, first.family)
      })
    }
  }

  private allows(url: URL, address: string): boolean {
    return mayReach({ host: hostOf(url), port: portOf(url), address }, this.allowances)
  }
}

function notAllowed({ host }: URL): Outcome {
  return { status: 'failed', result: msg('channelResults.notAllowed', { host }) }
}

/** A short body is read to its end, so that the connection can be used again. */
function discard(response: IncomingMessage): void {
  let bytes = 0
  response.on('error', () => {})
  response.on('data', (chunk: Buffer) => {
    bytes += chunk.length
    if (bytes > MAX_ANSWER_BYTES) response.destroy()
  })
}
