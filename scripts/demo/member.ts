/** What the demo reads from the API's answers. */
export interface Made {
  id: string
  title: string
  url: string
  assigneeId: string | null
}

/** Someone in the household, who acts through the JSON API as any program would. */
export class Member {
  constructor(
    readonly id: string,
    private readonly origin: string,
    private readonly token: string,
  ) {}

  async send<Answer = Made>(method: string, path: string, body?: string): Promise<Answer> {
    const headers = { Authorization: `Bearer ${this.token}` }
    const answer = await fetch(`${this.origin}/api${path}`, { method, headers, body })
    const text = await answer.text()
    if (!answer.ok) throw new Error(`${method} ${path} answered ${answer.status}: ${text}`)
    return JSON.parse(text)
  }

  post(path: string, body: object = {}): Promise<Made> {
    return this.send('POST', path, JSON.stringify(body))
  }

  add(title: string, fields: object = {}): Promise<Made> {
    return this.post('/todos', { title, ...fields })
  }

  complete(todo: Made): Promise<Made> {
    return this.post(`/todos/${todo.id}/complete`)
  }

  comment(todo: Made, text: string): Promise<Made> {
    return this.post(`/todos/${todo.id}/comments`, { text })
  }
}
