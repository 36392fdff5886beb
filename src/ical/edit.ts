import { type Component, parseProperty } from './lines'
import { content, type Line } from './text'

/** Puts lines in the place of all properties with these names. Every other line keeps its bytes and its place. */
export function replace(component: Component, names: string[], lines: Line[]): void {
  const found = component.properties.findIndex(({ name }) => names.includes(name))
  const kept = component.properties.filter(({ name }) => !names.includes(name))
  const added = lines.flatMap((line) => (line ? parseProperty(content([line]).slice(0, -2)) : []))
  const at = found === -1 ? kept.length : found
  component.properties = [...kept.slice(0, at), ...added, ...kept.slice(at)]
}

export function newComponent(name: string, lines: Line[]): Component {
  const component = { name, line: 0, properties: [], components: [] }
  replace(component, [], lines)
  return component
}

export function serialise({ name, properties, components }: Component): string {
  const lines = properties.map(({ source }) => `${source}\r\n`).join('')
  return `BEGIN:${name}\r\n${lines}${components.map(serialise).join('')}END:${name}\r\n`
}
