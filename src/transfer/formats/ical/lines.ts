import { msg } from '@/i18n/message'
import type { ReadContext } from '@/transfer/import/read/context'
import { excerpt } from '@/transfer/import/read/draft'
import { filledLines } from '@/transfer/import/read/lines'
import { checkCount, refusal } from '@/transfer/import/read/refusals'

export interface Property {
  name: string
  /** As written, with the leading semicolon. */
  parameters: string
  value: string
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

/** Read here, not by ical.js, which gives no line numbers and gives up on a file for one bad value. */
export function parseComponents(text: string, context: ReadContext): Component {
  const file: Component = { name: '', line: 1, properties: [], components: [] }
  const open = [file]
  let todos = 0
  for (const [content, line] of unfolded(text)) {
    const [head = '', written = '', parameters = ''] = CONTENT_LINE.exec(content) ?? []
    const name = written.toUpperCase()
    const value = content.slice(head.length)
    const component = open.at(-1) ?? file
    if (name === 'BEGIN') {
      const inner = { name: value.trim().toUpperCase(), line, properties: [], components: [] }
      if (inner.name === 'VTODO') checkCount(++todos, context.mostTodos)
      if (open.push(inner) > MAX_DEPTH) throw damaged(line)
      component.components.push(inner)
    } else if (name === 'END') {
      if (open.pop()?.name !== value.trim().toUpperCase() || open.length === 0) throw damaged(line)
    } else if (/QUOTED-PRINTABLE/i.test(parameters)) {
      throw refusal(msg('import.ical.oldVersion'))
    } else if (name) {
      component.properties.push({ name, parameters, value })
    } else if (component.name === 'VTODO') {
      component.properties.push({ name: 'TEXT', parameters, value })
    } else {
      context.warn({ line }, msg('import.ical.strayLine', { text: excerpt(content) }))
    }
  }
  if (open.length > 1) throw damaged(open.at(-1)?.line ?? 1)
  return file
}

const damaged = (line: number): Error => refusal(msg('import.ical.damaged', { line: String(line) }))

function* unfolded(text: string): Generator<[content: string, line: number]> {
  let held: [string, number] | undefined
  for (const next of filledLines(text)) {
    if (held && /^[ \t]/.test(next[0])) {
      held[0] += next[0].slice(1)
    } else {
      if (held) yield held
      held = [next[0].trimStart(), next[1]]
    }
  }
  if (held) yield held
}

export const all = (component: Component, name: string): Property[] =>
  component.properties.filter((property) => property.name === name)

export const first = (component: Component, name: string): Property | undefined =>
  component.properties.find((property) => property.name === name)

export const unescaped = (value: string): string =>
  value.replace(/\\([\\;,nN:"])/g, (_, character: string) => (/n/i.test(character) ? '\n' : character)).trim()

export const textOf = (component: Component, name: string): string =>
  unescaped(first(component, name)?.value ?? '')

export function parameter({ parameters }: Property, name: string): string {
  const match = parameters ? new RegExp(`;${name}=(?:"([^"]*)"|([^;]*))`, 'i').exec(parameters) : null
  return match?.[1] ?? match?.[2] ?? ''
}
