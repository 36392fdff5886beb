import { msg } from '@/i18n/message'
import { all, type Component, exactText, type Property, parameter } from '@/ical/lines'
import type { CalendarTimes } from '@/ical/times'
import { DavError } from '@/model/errors'
import { badRequest, childOf, childrenOf, type XmlElement } from '../xml/read'
import { isPropertyIn, overlaps, type Range } from './time-range'

/** A calendar-query's test of a component, a property or a parameter (RFC 4791, 9.7). */
export interface Filter {
  name: string
  isAbsent: boolean
  matchesText?: (text: string) => boolean
  range?: Range
  components: Filter[]
  properties: Filter[]
  parameters: Filter[]
}

const MAX_TESTS = 100

export const COLLATIONS = new Map<string, (text: string) => string>([
  ['i;ascii-casemap', (text) => text.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase())],
  ['i;unicode-casemap', (text) => text.toLowerCase().normalize('NFKD')],
  ['i;octet', (text) => text],
])

const invalid = (): DavError => new DavError(403, 'c:valid-filter', msg('refusals.dav.badFilter'))

const sizeOf = ({ children }: XmlElement): number => children.reduce((sum, child) => sum + sizeOf(child), 1)

/** The test of the whole VCALENDAR. A query without one asks for everything. */
export function filterIn(request: XmlElement): Filter | undefined {
  const [outermost, ...others] = childOf(request, 'c:filter')?.children ?? []
  if (!outermost) return undefined
  if (sizeOf(outermost) > MAX_TESTS) throw badRequest(msg('refusals.dav.tooComplex'))
  const filter = readFilter(outermost)
  if (outermost.name !== 'c:comp-filter' || filter.name !== 'VCALENDAR' || others.length > 0) throw invalid()
  return filter
}

function readFilter(element: XmlElement): Filter {
  const name = element.attributes.name?.toUpperCase() ?? ''
  if (!/^[\w.-]+$/.test(name)) throw invalid()
  const textMatch = childOf(element, 'c:text-match')
  const range = childOf(element, 'c:time-range')?.attributes
  return {
    name,
    isAbsent: childOf(element, 'c:is-not-defined') !== undefined,
    matchesText: textMatch && readTextMatch(textMatch),
    range: range && { start: instantIn(range.start) ?? -Infinity, end: instantIn(range.end) ?? Infinity },
    components: childrenOf(element, 'c:comp-filter').map(readFilter),
    properties: childrenOf(element, 'c:prop-filter').map(readFilter),
    parameters: childrenOf(element, 'c:param-filter').map(readFilter),
  }
}

function readTextMatch({ attributes, text }: XmlElement): (value: string) => boolean {
  const fold = COLLATIONS.get(attributes.collation ?? 'i;ascii-casemap')
  if (!fold) throw new DavError(403, 'c:supported-collation', msg('refusals.dav.unknownCollation'))
  const wanted = fold(text)
  const isNegated = attributes['negate-condition'] === 'yes'
  return (value) => fold(value).includes(wanted) !== isNegated
}

function instantIn(text: string | undefined): number | undefined {
  if (text === undefined) return undefined
  const parts = /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(\d\d)Z?)?$/.exec(text)
  const [, year, month, day, hour = '00', minute = '00', second = '00'] = parts ?? []
  const instant = Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}Z`)
  if (!parts || Number.isNaN(instant)) throw invalid()
  return instant
}

export function hasComponent(parent: Component, filter: Filter, times: CalendarTimes): boolean {
  const named = parent.components.filter(({ name }) => name === filter.name)
  if (filter.isAbsent) return named.length === 0
  return named.some(
    (component) =>
      filter.properties.every((inner) => hasProperty(component, inner, times)) &&
      filter.components.every((inner) => hasComponent(component, inner, times)) &&
      (!filter.range || component.name !== 'VTODO' || overlaps(component, filter.range, times)),
  )
}

function hasProperty(component: Component, filter: Filter, times: CalendarTimes): boolean {
  const named = all(component, filter.name)
  if (filter.isAbsent) return named.length === 0
  return named.some(
    (property) =>
      (filter.matchesText?.(exactText(property.value)) ?? true) &&
      (!filter.range || isPropertyIn(property, component, filter.range, times)) &&
      filter.parameters.every((inner) => hasParameter(property, inner)),
  )
}

function hasParameter(property: Property, filter: Filter): boolean {
  const value = parameter(property, filter.name)
  if (filter.isAbsent) return value === ''
  return value !== '' && (filter.matchesText?.(value) ?? true)
}
