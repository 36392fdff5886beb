import library from 'htmx.org'
import { closest, findAll } from '../dom'
import type { MorphRules, PageRequest, RequestPhases, Swap, SwapPhases, SwapStyle } from './phases'

// The only module that knows htmx's events and its request context. The others get what phases.ts describes.

interface Context {
  sourceElement: HTMLElement
  target: Element | string | null
  swap: string
  select?: string
  push?: string
  replace?: string
  values?: Record<string, string>
  headers?: Record<string, string>
  request: {
    method: string
    action: string
    headers: Record<string, string>
    body: FormData
    submitter?: HTMLElement | null
    keepalive?: boolean
  }
  fetch?(): Promise<Response>
  response?: { raw: Response }
}

interface Task {
  target: Element | null
  fragment: DocumentFragment
}

type HtmxEvent = CustomEvent<{ ctx: Context; tasks: Task[] }>

interface Extension {
  init?(api: { morph: typeof morphInto }): void
  handle_swap?(style: string, ...rest: Parameters<SwapStyle>): Element[] | false
  htmx_before_process?(root: Element): boolean
  htmx_before_morph_node?(old: Element, detail: { newNode: Element }): boolean
  htmx_before_morph_attr?(element: Element, detail: { attrName: string }): boolean
}

interface Htmx {
  ajax(method: string, url: string, options: Partial<Context> & { source?: Element }): Promise<void>
  swap(options: Partial<Context> & { text: string }): Promise<void>
  process(element: Element): void
  registerExtension(name: string, extension: Extension): void
}

// Its own types leave the request context and extensions open.
const htmx = library as unknown as Htmx

type Listeners<Phases> = { [Phase in keyof Phases]?: ((subject: Phases[Phase]) => void)[] }

const SELF_STARTING = '[hx-trigger], [hx-get], [hx-post]'

const requestListeners: Listeners<RequestPhases> = {}
const swapListeners: Listeners<SwapPhases> = {}
const requests = new WeakMap<Context, RequestPhases['send']>()
const swaps = new WeakMap<Context, Swap>()
let morphInto: (old: Element, content: DocumentFragment) => void
let isActivating = false

export function startHtmx(): void {
  htmx.registerExtension('internals', {
    init(api) {
      morphInto = api.morph
    },
  })
  boostOnFirstUse()
  on('htmx:config:request', beginRequest)
  on('htmx:before:request', ({ detail }) => advance(detail.ctx, 'send'))
  on('htmx:after:request', receiveResponse)
  on('htmx:error', ({ detail }) => advance(detail.ctx, 'error'))
  on('htmx:finally:request', ({ detail }) => advance(detail.ctx, 'finish', 'done'))
  on('htmx:before:swap', beginSwap)
  on('htmx:finally:swap', endSwap)
}

export function onRequest<Phase extends keyof RequestPhases>(
  phase: Phase,
  listener: (request: RequestPhases[Phase]) => void,
): void {
  add(requestListeners, phase, listener)
}

export function onSwap<Phase extends keyof SwapPhases>(
  phase: Phase,
  listener: (swap: SwapPhases[Phase]) => void,
): void {
  add(swapListeners, phase, listener)
}

/** Posts as if from the form, and so waits in the same queue. */
export function post(form: HTMLFormElement, url: string, values: Record<string, string>): void {
  activate(form)
  void htmx.ajax('POST', url, { source: form, values })
}

export function navigate(url: string): void {
  void htmx.ajax('GET', url, { target: document.body, swap: 'outerSync show:top', push: 'true' })
}

/** Turns this page into the one at an address, which takes its place in the history. */
export function morphTo(url: string, headers: Record<string, string>): void {
  void htmx.ajax('GET', url, {
    target: document.body,
    swap: 'outerMorph show:none',
    replace: 'true',
    headers,
  })
}

/** Follows a link, but only adds a part of that page to the end of an element. */
export function appendFrom(link: HTMLElement, url: string, target: Element, select: string): void {
  activate(link)
  void htmx.ajax('GET', url, { source: link, target, select, swap: 'beforeend show:none', push: 'false' })
}

/** Adds a step to the history, which Back and Forward will ask the server for. */
export const pushAddress = (address: string): void => history.pushState({ htmx: true }, '', address)

export function abortRequestFrom(source: Element): void {
  source.dispatchEvent(new Event('htmx:abort'))
}

export const swapPartials = (html: string): Promise<void> => swapBody(html, 'none')

export const morphPage = (html: string): Promise<void> => swapBody(html, 'outerMorph')

/** Runs a swap style that needs no HTML, with all the phases of a swap around it. */
export const swapInPlace = (style: string): Promise<void> => swapBody('', style)

export function morphElement(old: Element, incoming: Element): void {
  const content = new DocumentFragment()
  content.append(incoming)
  morphInto(old, content)
}

export function defineSwapStyle(name: string, insert: SwapStyle): void {
  htmx.registerExtension(name, { handle_swap: (style, ...rest) => style === name && insert(...rest) })
}

export function defineMorphRules(rules: MorphRules): void {
  htmx.registerExtension('morph', {
    htmx_before_morph_node: (old, { newNode }) => rules.mayChange(old, newNode),
    htmx_before_morph_attr: (_, { attrName }) => rules.mayChangeAttribute(attrName),
  })
}

/** A page has hundreds of links and forms, and setting them all up would be much of the work of each swap. */
function boostOnFirstUse(): void {
  htmx.registerExtension('first-use', {
    htmx_before_process(root) {
      if (isActivating) return true
      // These have triggers of their own, such as a timer.
      for (const element of [root, ...findAll(SELF_STARTING, root)]) {
        if (element.matches(SELF_STARTING)) activate(element)
      }
      return false
    },
  })
  // A listener that is added while an event is on its way down still hears that event.
  addEventListener('click', ({ target }) => activate(closest(target, 'a')), { capture: true })
  addEventListener('submit', ({ target }) => activate(closest(target, 'form')), { capture: true })
}

function activate(element: Element | null): void {
  if (!element) return
  isActivating = true
  try {
    htmx.process(element)
  } finally {
    isActivating = false
  }
}

function beginRequest(event: HtmxEvent): void {
  const { ctx } = event.detail
  const request = Object.assign(describe(ctx), {
    cancel: () => event.preventDefault(),
    setHeader: (name: string, value: string) => Object.assign(ctx.request.headers, { [name]: value }),
    setField: (name: string, value: string) => ctx.request.body.set(name, value),
    replaceHistory: () => Object.assign(ctx, { push: 'false', replace: 'true' }),
    respondWith: (response: Promise<Response>) => Object.assign(ctx, { fetch: () => response }),
    keepAlive: () => Object.assign(ctx.request, { keepalive: true }),
  })
  requests.set(ctx, request)
  run(requestListeners.check, request)
  if (event.defaultPrevented) return
  run(requestListeners.prepare, request)
  run(requestListeners.queue, request)
}

/** htmx overwrites the source, address and body as it goes, so they are read once, here. */
function describe(ctx: Context): PageRequest {
  const { method, action, headers, body, submitter } = ctx.request
  return {
    source: ctx.sourceElement,
    submitter: submitter ?? null,
    target: ctx.target instanceof Element ? ctx.target : null,
    select: ctx.select,
    url: action,
    isWrite: method === 'POST',
    isScripted: ctx.values !== undefined,
    isHistory: 'HX-History-Restore-Request' in headers,
    headers,
    get response() {
      return ctx.response?.raw
    },
    get succeeded() {
      return ctx.response?.raw.ok ?? false
    },
    fields: () => new URLSearchParams([...body].map(([name, value]) => [name, `${value}`])),
  }
}

function receiveResponse(event: HtmxEvent): void {
  const { ctx } = event.detail
  const request = requests.get(ctx)
  if (!hasResponse(request)) return
  const verbs: Pick<RequestPhases['response'], 'discard' | 'swapAs'> = {
    discard: () => event.preventDefault(),
    swapAs: (choice) => Object.assign(ctx, { push: 'false' }, choice),
  }
  run(requestListeners.response, Object.assign(request, verbs))
}

const hasResponse = (request?: PageRequest): request is PageRequest & { response: Response } =>
  request?.response !== undefined

function advance(ctx: Context, ...phases: ('send' | 'error' | 'finish' | 'done')[]): void {
  const request = requests.get(ctx)
  if (!request) return
  for (const phase of phases) run(requestListeners[phase], request)
}

function beginSwap(event: HtmxEvent): void {
  const { ctx, tasks } = event.detail
  const root = tasks[0]?.fragment.firstElementChild
  const swap: SwapPhases['check'] = {
    request: requests.get(ctx),
    page: root instanceof HTMLBodyElement ? root : undefined,
    isNavigation: ctx.swap.startsWith('outerSync'),
    isMorph: ctx.swap.startsWith('outerMorph'),
    cancel: () => event.preventDefault(),
    limitTo(selector) {
      const kept = tasks.filter(({ target }) => target?.matches(selector))
      tasks.splice(0, tasks.length, ...kept)
    },
  }
  run(swapListeners.check, swap)
  if (event.defaultPrevented) return
  swaps.set(ctx, swap)
  run(swapListeners.before, swap)
}

function endSwap({ detail }: HtmxEvent): void {
  const swap = swaps.get(detail.ctx)
  if (!swap) return
  run(swapListeners.after, swap)
  run(swapListeners.done, swap)
}

const swapBody = (text: string, swap: string): Promise<void> =>
  htmx.swap({ text, swap, target: document.body, sourceElement: document.body })

function on(name: string, listener: (event: HtmxEvent) => void): void {
  document.addEventListener(name, (event) => {
    if (event instanceof CustomEvent && event.detail.ctx) listener(event)
  })
}

function add<Phases, Phase extends keyof Phases>(
  listeners: Listeners<Phases>,
  phase: Phase,
  listener: (subject: Phases[Phase]) => void,
): void {
  listeners[phase] = [...(listeners[phase] ?? []), listener]
}

/** As with DOM events, a listener that throws does not stop the others. */
function run<Subject>(listeners: ((subject: Subject) => void)[] | undefined, subject: Subject): void {
  for (const listener of listeners ?? []) {
    try {
      listener(subject)
    } catch (error) {
      reportError(error)
    }
  }
}
