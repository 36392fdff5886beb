export const find = <Found extends HTMLElement = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found | null => within.querySelector<Found>(selector)

export const findAll = <Found extends HTMLElement = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found[] => [...within.querySelectorAll<Found>(selector)]

export const findVisible = (selector: string, within?: ParentNode): HTMLElement | undefined =>
  findAll(selector, within).find((element) => element.getClientRects().length > 0)

export const closest = <Found extends HTMLElement = HTMLElement>(
  target: EventTarget | null,
  selector: string,
): Found | null => (target instanceof Element ? target.closest<Found>(selector) : null)

/** What happened while the module that is now starting was on its way. */
let missed: Event[] = []

/** Runs a start function, whose `listen` calls also hear of these earlier events. */
export function catchUp(start: () => void, events: Event[]): void {
  missed = events
  try {
    start()
  } finally {
    missed = []
  }
}

/** Listens on the document, so that it goes on working however often the page is swapped. */
export function listen<Name extends keyof DocumentEventMap, Found extends HTMLElement = HTMLElement>(
  name: Name,
  selector: string,
  listener: (element: Found, event: DocumentEventMap[Name]) => void,
): void {
  const hear = (event: DocumentEventMap[Name]): void => {
    const element = closest<Found>(event.target, selector)
    if (element) listener(element, event)
  }
  document.addEventListener(name, hear)
  // An event's name decides its type.
  for (const event of missed) if (event.type === name) hear(event as DocumentEventMap[Name])
}

/** A copy of one of the page's templates, with its `output` filled in. */
export function fromTemplate(id: string, text = ''): HTMLElement | undefined {
  const copy = find<HTMLTemplateElement>(`#${id}`)?.content.firstElementChild?.cloneNode(true)
  if (!(copy instanceof HTMLElement)) return undefined
  find('output', copy)?.append(text)
  return copy
}

export const isRightToLeft = (): boolean => document.dir === 'rtl'

export const here = (): string => location.pathname + location.search
