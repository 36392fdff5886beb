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

/** Listens on the document, so that it goes on working however often the page is swapped. */
export function listen<Name extends keyof DocumentEventMap, Found extends HTMLElement = HTMLElement>(
  name: Name,
  selector: string,
  listener: (element: Found, event: DocumentEventMap[Name]) => void,
): void {
  document.addEventListener(name, (event) => {
    const element = closest<Found>(event.target, selector)
    if (element) listener(element, event)
  })
}

/** A copy of one of the page's templates, with its `output` filled in. */
export function fromTemplate(id: string, text = ''): HTMLElement | undefined {
  const copy = find<HTMLTemplateElement>(`#${id}`)?.content.firstElementChild?.cloneNode(true)
  if (!(copy instanceof HTMLElement)) return undefined
  find('output', copy)?.append(text)
  return copy
}

export const here = (): string => location.pathname + location.search
