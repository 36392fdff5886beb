import { Agent, type IncomingMessage, request } from 'node:http'
import { gunzipSync } from 'node:zlib'
import { inChunks } from '@/db/insert'

/** Thunderbird's number. Apps on phones ask for fewer. */
const TODOS_AT_A_TIME = 100
const NAMESPACES = 'xmlns="DAV:" xmlns:C="urn:ietf:params:xml:ns:caldav"'

export interface Synced {
  token: string
  /** The text of each new or changed todo, with its characters escaped as XML has them. */
  texts: string[]
}

/** Patterns, since an XML parser here would take longer than the quicker server does. */
function contentsOf(xml: string, name: string): string[] {
  const pattern = new RegExp(`<(?:\\w+:)?${name}>([^<]+)<`, 'g')
  return Array.from(xml.matchAll(pattern), ([, content = '']) => content)
}

/** A calendar app's view of one list. It keeps its connection and takes gzip, where the server offers them. */
export class CalendarClient {
  private readonly agent = new Agent({ keepAlive: true })

  constructor(
    private readonly url: string,
    private readonly auth: string,
  ) {}

  /** Asks what has changed since the token, which is empty the first time, and fetches that. */
  async sync(token: string): Promise<Synced> {
    const changes = await this.report(
      `<sync-collection ${NAMESPACES}><sync-token>${token}</sync-token><sync-level>1</sync-level>
       <prop><getetag/></prop></sync-collection>`,
    )
    const texts: string[] = []
    for (const hrefs of inChunks(contentsOf(changes, 'href'), TODOS_AT_A_TIME)) {
      const todos = await this.report(
        `<C:calendar-multiget ${NAMESPACES}><prop><getetag/><C:calendar-data/></prop>
         ${hrefs.map((href) => `<href>${href}</href>`).join('')}</C:calendar-multiget>`,
      )
      texts.push(...contentsOf(todos, 'calendar-data'))
    }
    return { token: contentsOf(changes, 'sync-token')[0] ?? '', texts }
  }

  put(name: string, text: string): Promise<string> {
    return this.send('PUT', name, 'text/calendar', text)
  }

  private report(xml: string): Promise<string> {
    return this.send('REPORT', '', 'application/xml', xml)
  }

  private async send(method: string, name: string, type: string, body: string): Promise<string> {
    const { agent, auth } = this
    const headers = {
      'Content-Type': `${type}; charset=utf-8`,
      'Content-Length': Buffer.byteLength(body),
      'Accept-Encoding': 'gzip',
    }
    const answer = await new Promise<IncomingMessage>((resolve, reject) =>
      request(this.url + name, { method, headers, agent, auth }, resolve)
        .on('error', reject)
        .end(body),
    )
    const bytes = Buffer.concat(await answer.toArray())
    const { statusCode = 0 } = answer
    if (statusCode >= 300) throw new Error(`${method} ${this.url}${name} answered ${statusCode}.`)
    return String(answer.headers['content-encoding'] === 'gzip' ? gunzipSync(bytes) : bytes)
  }
}
