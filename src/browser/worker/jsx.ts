// The worker's JSX. It writes the HTML that Hono's does, without the contexts, streams and async components
// that the views never use. Components run when the markup becomes a string, so that they know the language.

type Props = Record<string, unknown>
type Component = (props: Props) => unknown

const VOID_TAGS = /^(br|hr|img|input|link|meta)$/
/** Other attributes, such as ARIA's, spell out `true` and `false`. */
const FLAGS =
  /^(autofocus|checked|disabled|download|formnovalidate|hidden|inert|multiple|novalidate|open|readonly|required|selected)$/
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}

class Html {
  constructor(readonly write: () => string) {}

  toString(): string {
    return this.write()
  }
}

export const raw = (html: string): Html => new Html(() => html)

export const Fragment: Component = ({ children }) => children

export function jsx(tag: string | Component, given: Props | null, ...nested: unknown[]): Html {
  const { key: _, ...props } = given ?? {}
  if (nested.length > 0) props.children = nested.length === 1 ? nested[0] : nested
  return new Html(() => (typeof tag === 'string' ? element(tag, props) : content(tag(props))))
}

function element(tag: string, { children, ...attributes }: Props): string {
  const opening = tag + Object.entries(attributes).map(attribute).join('')
  return VOID_TAGS.test(tag) ? `<${opening}/>` : `<${opening}>${content(children)}</${tag}>`
}

function attribute([name, value]: [string, unknown]): string {
  if (typeof value === 'boolean' && FLAGS.test(name)) return value ? ` ${name}=""` : ''
  return value === null || value === undefined ? '' : ` ${name}="${escaped(value)}"`
}

function content(child: unknown): string {
  if (Array.isArray(child)) return child.map(content).join('')
  if (child instanceof Html) return child.write()
  return typeof child === 'string' || typeof child === 'number' ? escaped(child) : ''
}

const escaped = (value: unknown): string =>
  String(value).replace(/[&<>"']/g, (sign) => ENTITIES[sign] ?? sign)
