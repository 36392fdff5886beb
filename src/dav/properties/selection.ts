import { type Ctx, header } from '@/http/context'
import { msg } from '@/i18n/message'
import { propstat, response } from '../multistatus'
import { badRequest, childOf, type XmlElement } from '../xml/read'
import { element } from '../xml/write'

/** Each property's content as XML, by its name. It is undefined while the property is not set. */
export type Properties = Record<string, (() => string | undefined) | undefined>

/** The properties that a request asks for. */
export interface Selection {
  kind: 'prop' | 'allprop' | 'propname'
  /** For `allprop`, those that it asks to have included. */
  names: string[]
  /** The client does not want to hear of those that are missing. */
  isBrief: boolean
}

/** Every name is repeated for every todo, so a short request could otherwise ask for a vast answer. */
const MAX_NAMES_LENGTH = 10_000

/** Their specifications keep these out of `allprop`. */
const ONLY_BY_NAME = /^(c:.*|d:(sync-token|supported-report-set|current-user-privilege-set))$/

export function selectionIn(c: Ctx, request: XmlElement | undefined): Selection {
  const prop = childOf(request, 'd:prop')
  const listed = (prop ?? childOf(request, 'd:include'))?.children ?? []
  const names = [...new Set(listed.map(({ name }) => name))]
  if (names.join('').length > MAX_NAMES_LENGTH) throw badRequest(msg('refusals.dav.tooComplex'))
  const isBrief = header(c, 'brief') === 't' || /return=minimal/.test(header(c, 'prefer') ?? '')
  if (prop) return { kind: 'prop', names, isBrief }
  return { kind: childOf(request, 'd:propname') ? 'propname' : 'allprop', names, isBrief }
}

/** One `response`, with the properties that were found and then those that were not. */
export function describe(href: string, properties: Properties, selection: Selection): string {
  let found = ''
  let absent = ''
  for (const name of namesIn(properties, selection)) {
    const content = properties[name]?.()
    if (content !== undefined) found += element(name, selection.kind === 'propname' ? '' : content)
    else if (!selection.isBrief && selection.names.includes(name)) absent += element(name)
  }
  if (!absent) return response(href, propstat(200, found))
  return response(href, (found && propstat(200, found)) + propstat(404, absent))
}

function namesIn(properties: Properties, { kind, names }: Selection): Iterable<string> {
  if (kind === 'prop') return names
  const all = Object.keys(properties)
  return kind === 'propname' ? all : new Set([...all.filter((name) => !ONLY_BY_NAME.test(name)), ...names])
}
