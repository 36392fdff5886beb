/** Names are written with these prefixes everywhere in the code, whichever a client used. */
export const NAMESPACES = {
  d: 'DAV:',
  c: 'urn:ietf:params:xml:ns:caldav',
  cs: 'http://calendarserver.org/ns/',
  a: 'http://apple.com/ns/ical/',
}

export const XML_TYPE = 'application/xml; charset=utf-8'

const DECLARATIONS = Object.entries(NAMESPACES)
  .map(([prefix, uri]) => ` xmlns:${prefix}="${uri}"`)
  .join('')

/** A bare carriage return would be read as a line feed, and the text would no longer be what GET serves. */
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' }
const NOT_PLAIN = /[&<>]|[^\t\n\x20-\ufffd]/g

/** Also drops the characters that XML cannot hold at all. */
export const escaped = (text: string): string => text.replace(NOT_PLAIN, (found) => ENTITIES[found] ?? '')

/** The name is `prefix:local`, or `{namespace}local` for any other namespace. The content is XML. */
export function element(name: string, content = ''): string {
  if (!name.startsWith('{')) return content ? `<${name}>${content}</${name}>` : `<${name}/>`
  const end = name.lastIndexOf('}')
  const local = name.slice(end + 1)
  const start = `${local} xmlns="${escaped(name.slice(1, end)).replaceAll('"', '&quot;')}"`
  return content ? `<${start}>${content}</${local}>` : `<${start}/>`
}

export const hrefElement = (href: string): string => element('d:href', escaped(href))

export const documentStart = (root: string): string =>
  `<?xml version="1.0" encoding="utf-8"?>\n<${root}${DECLARATIONS}>`

export const xmlDocument = (root: string, content: string): string =>
  `${documentStart(root)}${content}</${root}>`
