import { msg } from '@/i18n/message'
import type { Invalid } from '@/model/errors'
import { LIMITS } from '@/model/limits'
import { type Draft, keepInNotes } from './draft'
import { countBreaks } from './lines'
import { refusal, tooMany } from './refusals'

/** Room for notes and links beside each todo. */
const MAX_OBJECTS = LIMITS.importTodos * 10
const MAX_DEPTH = 100

const START = /^(\{\s*["'/}]|\{[ \t]*\n|\[\s*(\{|\]\s*$|\[\s*["[{]|"[^"\n]*"\s*[,\]]|[\d.-]+\s*,|\[\d+,))/

export const looksLikeJson = (text: string): boolean => START.test(text.slice(0, 1_000))

export const unknownJson = (): Invalid => refusal(msg('import.refusals.unknownJson'))

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** A JSON object that knows its line. Its names match in any letter case, and are asked for in lower case. */
export class JsonObject {
  private readonly fields = new Map<string, unknown>()
  readonly line: number

  constructor(
    object: object,
    private readonly lines: Map<object, number>,
  ) {
    this.line = lines.get(object) ?? 1
    for (const [name, value] of Object.entries(object)) this.fields.set(name.trim().toLowerCase(), value)
  }

  has(name: string): boolean {
    return this.fields.has(name)
  }

  /** Empty when missing. A value of another type is spelled out rather than lost. */
  text(name: string): string {
    return spell(this.fields.get(name))
  }

  word(name: string): string {
    return this.text(name).trim().toLowerCase()
  }

  isTrue(name: string): boolean {
    return this.word(name) === 'true'
  }

  number(name: string): number | null {
    const value = Number(this.word(name) || Number.NaN)
    return Number.isFinite(value) ? value : null
  }

  /** The members of an array that are no objects, or the parts of a text with commas. */
  texts(name: string): string[] {
    const value = this.fields.get(name)
    const members = Array.isArray(value)
      ? value.filter((member) => !isObject(member))
      : spell(value).split(',')
    return members.map(spell).filter(Boolean)
  }

  /** With `bare`, a text in place of an object stands for one with only that field. */
  entries(name: string, bare?: string): JsonObject[] {
    const members = [this.fields.get(name)].flat()
    const asObject = (member: unknown): unknown =>
      bare && member && typeof member === 'string' ? { [bare]: member } : member
    return entriesOf(members.map(asObject), this.lines)
  }

  /** The object in a field, or the first of several. */
  entry(name: string): JsonObject | undefined {
    return entriesOf([this.fields.get(name)].flat().find(isObject), this.lines)[0]
  }

  keepOthersInNotes(draft: Draft, known: Set<string>): void {
    for (const [name, value] of this.fields) {
      const isEmpty = isObject(value) && Object.keys(value).length === 0
      if (!known.has(name) && !isEmpty) keepInNotes(draft, name, spell(value))
    }
  }
}

/** In the order of a numbered field, such as a position. */
export const sortedBy = (entries: JsonObject[], name: string): JsonObject[] =>
  entries.toSorted((a, b) => (a.number(name) ?? 0) - (b.number(name) ?? 0))

function spell(value: unknown): string {
  return isObject(value) ? JSON.stringify(value) : String(value ?? '')
}

function entriesOf(value: unknown, lines: Map<object, number>): JsonObject[] {
  const objects = [value].flat().filter(isObject)
  if (objects.length > LIMITS.importTodos) throw tooMany()
  return objects.map((object) => new JsonObject(object, lines))
}

/** The objects at the top: one, an array of them, or one on each line. */
export function parseJson(text: string): JsonObject[] {
  const starts = objectLines(text).values()
  const value = parse(text)
  if (Array.isArray(value) && !value.every(isObject)) throw unknownJson()
  const lines = new Map<object, number>()
  const visit = (member: unknown): void => {
    if (!isObject(member)) return
    if (!Array.isArray(member)) lines.set(member, starts.next().value ?? 1)
    for (const inner of Object.values(member)) visit(inner)
  }
  visit(value)
  return entriesOf(value, lines)
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    // A line end cannot be inside a string, so these only touch punctuation.
    const mended = `[${text.replace(/\}(?=[ \t]*\n\s*\{)/g, '},')}\n]`.replace(/,(?=[ \t]*\n\s*[\]}])/g, '')
    try {
      return JSON.parse(mended).flat()
    } catch {
      const position = /position (\d+)/.exec(String(error))?.[1]
      if (!position) throw refusal(msg('import.refusals.damagedJson'))
      const line = countBreaks(text.slice(0, Number(position))) + 1
      throw refusal(msg('import.refusals.damagedJsonNear', { line: String(line) }))
    }
  }
}

/** JSON.parse tells no positions, so the line of each opening brace is found here. */
function objectLines(text: string): number[] {
  const lines: number[] = []
  let line = 1
  let depth = 0
  let inString = false
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (character === '\n') line++
    else if (character === '"') inString = !inString
    else if (inString) at += character === '\\' ? 1 : 0
    else if (character === '}' || character === ']') depth--
    else if (character === '{' || character === '[') {
      if (++depth > MAX_DEPTH) throw unknownJson()
      if (character === '{' && lines.push(line) > MAX_OBJECTS) throw tooMany()
    }
  }
  return lines
}
