import library from 'htmx.org'

// The parts of htmx that the page relies on. Its own types leave the request context and extensions open.

export interface Exchange {
  sourceElement: HTMLElement
  target: Element | string
  swap: string
  select?: string
  push?: string
  replace?: string
  /** Set when a script, rather than a form, supplied the fields. */
  values?: Record<string, string>
  request: {
    method: string
    action: string
    headers: Record<string, string>
    body: FormData | URLSearchParams
    submitter?: HTMLElement | null
  }
  fetch?(): Promise<Response>
  response?: { status: number; headers: Headers; raw: Response }
}

export interface Task {
  type: 'main' | 'partial' | 'oob'
  target: Element | null
  fragment: DocumentFragment
  swapSpec: { style: string }
}

export interface Extension {
  init?(api: { morph(old: Element, fragment: DocumentFragment): void }): void
  handle_swap?(
    style: string,
    target: HTMLElement,
    fragment: DocumentFragment,
    spec: { added?: string },
  ): Element[] | false
  htmx_before_morph_node?(old: Element, detail: { newNode: Element }): boolean
  htmx_before_morph_attr?(element: Element, detail: { attrName: string }): boolean
}

interface Htmx {
  ajax(method: string, url: string, options: Partial<Exchange> & { source?: Element }): Promise<void>
  swap(options: Pick<Exchange, 'sourceElement' | 'target' | 'swap'> & { text: string }): Promise<void>
  process(element: Element): void
  registerExtension(name: string, extension: Extension): void
}

export const htmx = library as unknown as Htmx

type Moment =
  | 'config:request'
  | 'before:request'
  | 'after:request'
  | 'finally:request'
  | 'before:swap'
  | 'finally:swap'
  | 'error'

type HtmxEvent = CustomEvent<{ ctx?: Exchange; tasks: Task[] }>

export function on(moment: Moment, listener: (exchange: Exchange, event: HtmxEvent) => void): void {
  const name: string = `htmx:${moment}`
  document.addEventListener(name, (event) => {
    if (event instanceof CustomEvent && event.detail.ctx) listener(event.detail.ctx, event)
  })
}

export const isWrite = (exchange: Exchange): boolean => exchange.request?.method === 'POST'

export const succeeded = (exchange: Exchange): boolean => exchange.response?.raw.ok ?? false

export const fieldsOf = ({ request }: Exchange): Record<string, string> =>
  Object.fromEntries([...request.body].map(([name, value]) => [name, `${value}`]))

/** Posts as if from a form, and so waits in the same queue. */
export function post(form: HTMLFormElement, url: string, values: Record<string, string>): Promise<void> {
  return htmx.ajax('POST', url, { source: form, values })
}
