export interface Property {
  name: string
  /** As written, with the leading semicolon. */
  parameters: string
  value: string
  /** The whole line as it came, with its folds. */
  source: string
}

export interface Component {
  name: string
  line: number
  properties: Property[]
  components: Component[]
}

const CONTENT_LINE = /^([\w.-]+)\s*(;(?:[^":]|"[^"]*"){0,2000})?:/
const MAX_DEPTH = 10

export const beginsCalendar = (line: string): boolean => /^BEGIN:(VCALENDAR|VTODO)$/i.test(line.trim())

/** The components do not nest. */
export class DamagedCalendar extends Error {
  constructor(readonly line: number) {
    super(`The calendar is damaged at line ${line}`)
  }
}

/** Sees each line, and may throw to stop the reading. A line that is no property has no name. */
type LineCheck = (property: Property, within: Component, line: number) => void

/** Read here, not by ical.js, which gives no line numbers and gives up on a file for one bad value. */
export function parseComponents(text: string, check?: LineCheck): Component {
  const file: Component = { name: '', line: 1, properties: [], components: [] }
  const open = [file]
  for (const [source, line] of foldedLines(text)) {
    const property = parseProperty(source)
    const { name, value } = property
    const component = open.at(-1) ?? file
    check?.(property, component, line)
    if (name === 'BEGIN') {
      const inner = { name: value.trim().toUpperCase(), line, properties: [], components: [] }
      if (open.push(inner) > MAX_DEPTH) throw new DamagedCalendar(line)
      component.components.push(inner)
    } else if (name === 'END') {
      if (open.pop()?.name !== value.trim().toUpperCase() || open.length === 0)
        throw new DamagedCalendar(line)
    } else if (name) {
      component.properties.push(property)
    } else if (component.name === 'VTODO') {
      component.properties.push({ ...property, name: 'TEXT' })
    }
  }
  if (open.length > 1) throw new DamagedCalendar(open.at(-1)?.line ?? 1)
  return file
}

export function parseProperty(source: string): Property {
  const content = source.replace(/\r\n[ \t]/g, '')
  const [head = '', name = '', parameters = ''] = CONTENT_LINE.exec(content) ?? []
  return { name: name.toUpperCase(), parameters, value: content.slice(head.length), source }
}

function* foldedLines(text: string): Generator<[source: string, line: number]> {
  let held: [string, number] | undefined
  let line = 0
  for (const [, next = ''] of text.matchAll(/([^\r\n]*)(?:\r*\n|\r+|$)/g)) {
    line++
    if (held && /^[ \t]/.test(next)) {
      held[0] += `\r\n${next}`
    } else if (next.trim()) {
      if (held) yield held
      held = [next.trimStart(), line]
    }
  }
  if (held) yield held
}

export const all = (component: Component, name: string): Property[] =>
  component.properties.filter((property) => property.name === name)

export const first = (component: Component, name: string): Property | undefined =>
  component.properties.find((property) => property.name === name)

export const exactText = (value: string): string =>
  value.replace(/\\([\\;,nN:"])/g, (_, character: string) => (/n/i.test(character) ? '\n' : character))

export const unescaped = (value: string): string => exactText(value).trim()

export const textOf = (component: Component, name: string): string =>
  unescaped(first(component, name)?.value ?? '')

export function parameter({ parameters }: Property, name: string): string {
  const match = parameters ? new RegExp(`;${name}=(?:"([^"]*)"|([^;]*))`, 'i').exec(parameters) : null
  return match?.[1] ?? match?.[2] ?? ''
}
