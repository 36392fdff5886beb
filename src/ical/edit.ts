import { type Component, type Property, parseProperty } from './lines'
import { folded, type Line } from './text'

/** Puts lines in the place of all properties with these names. Every other line keeps its bytes and its place. */
export function replace(component: Component, names: string[], lines: Line[]): void {
  const { properties } = component
  const isReplaced = ({ name }: Property): boolean => names.includes(name)
  const added = lines
    .filter((line): line is string => Boolean(line))
    .map((line) => parseProperty(folded(line)))
  const at = properties.findIndex(isReplaced)
  component.properties =
    at === -1
      ? properties.concat(added)
      : properties.filter((property) => !isReplaced(property)).toSpliced(at, 0, ...added)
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
