import { request } from 'node:http'

export type Answer = ReturnType<typeof answerOf>

interface Sent {
  headers?: Record<string, string>
  form?: Record<string, string | string[]>
  json?: unknown
  body?: string | Uint8Array
}

export const HTMX = { 'HX-Request': 'true' }

/** One person's requests, with their cookies. It follows no redirect, and can send any header, `Host` included. */
export class Client {
  readonly cookies = new Map<string, string>()

  constructor(
    readonly url: string,
    readonly headers: Record<string, string> = {},
  ) {}

  /** The same person, sending these headers too. */
  with(headers: Record<string, string>) {
    return Object.assign(new Client(this.url, { ...this.headers, ...headers }), { cookies: this.cookies })
  }

  /** The same person, through htmx, from one of the pages. */
  htmx(page = '/') {
    return this.with({ ...HTMX, 'HX-Current-URL': this.url + page })
  }

  get(path: string) {
    return this.send('GET', path)
  }

  /** Posts a form. */
  post(path: string, form: Sent['form'] = {}) {
    return this.send('POST', path, { form })
  }

  api(method: string, path: string, json?: unknown) {
    return this.send(method, `/api${path}`, { json })
  }

  /** Adds a todo through the API, and returns it. */
  async add(todo: string | object) {
    return this.created('/todos', typeof todo === 'string' ? { title: todo } : todo)
  }

  addList(name: string) {
    return this.created('/lists', { name })
  }

  async todos(query = '') {
    return (await this.api('GET', `/todos?limit=500&${query}`)).json
  }

  async titles(query = '') {
    return (await this.todos(query)).map((todo) => todo.title)
  }

  async created(path: string, json: object) {
    const answer = await this.api('POST', path, json)
    if (answer.status !== 201) throw new Error(`POST /api${path} answered ${answer.status}: ${answer.text}`)
    return answer.json
  }

  get cookie() {
    return [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ')
  }

  send(method: string, path: string, sent: Sent = {}): Promise<Answer> {
    const { type, body } = encode(sent)
    const headers = {
      ...(this.cookie && { Cookie: this.cookie }),
      ...(type && { 'Content-Type': type }),
      ...(body !== undefined && { 'Content-Length': Buffer.byteLength(body) }),
      ...this.headers,
      ...sent.headers,
    }
    return new Promise((resolve, reject) => {
      const outgoing = request(new URL(path, this.url), { method, headers, agent: false }, (incoming) => {
        this.keepCookies(incoming.headers['set-cookie'])
        incoming.toArray().then((chunks) => resolve(answerOf(incoming, Buffer.concat(chunks))), reject)
      })
      outgoing.on('error', reject).end(body)
    })
  }

  private keepCookies(lines: string[] = []) {
    for (const line of lines) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line) ?? []
      if (value) this.cookies.set(name, value)
      else this.cookies.delete(name)
    }
  }
}

function encode({ form, json, body }: Sent) {
  if (json !== undefined) return { type: 'application/json', body: JSON.stringify(json) }
  if (!form) return { type: undefined, body }
  const pairs = Object.entries(form).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, value]),
  )
  return { type: 'application/x-www-form-urlencoded', body: `${new URLSearchParams(pairs)}` }
}

function answerOf({ statusCode, headers }, bytes: Buffer) {
  const text = bytes.toString()
  const isJson =
    headers['content-type']?.startsWith('application/json') && !headers['content-encoding'] && text
  return { status: statusCode, headers, bytes, text, json: isJson ? JSON.parse(text) : undefined }
}
