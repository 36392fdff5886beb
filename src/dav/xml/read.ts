import { SaxesParser, type SaxesTagNS } from 'saxes'
import { type Message, msg } from '@/i18n/message'
import { DavError } from '@/model/errors'
import { NAMESPACES } from './write'

export interface XmlElement {
  /** As `element()` writes it: with our own prefix, or else as `{namespace}local`. */
  name: string
  attributes: Record<string, string>
  children: XmlElement[]
  text: string
}

const MAX_DEPTH = 20
const RESERVED = /^http:\/\/www\.w3\.org\/(XML\/1998\/namespace|2000\/xmlns\/)$/
const PREFIXES = new Map(Object.entries(NAMESPACES).map(([prefix, uri]) => [uri, prefix]))

export const badRequest = (text: Message): DavError => new DavError(400, null, text)

/** Undefined for an empty body. */
export function readXml(text: string): XmlElement | undefined {
  if (text.trim() === '') return undefined
  const document: XmlElement = { name: '', attributes: {}, children: [], text: '' }
  const open = [document]
  const current = (): XmlElement => open.at(-1) ?? document
  const addText = (more: string): void => {
    current().text += more
  }

  const parser = new SaxesParser({ xmlns: true, position: false })
  parser.on('error', () => {
    throw badRequest(msg('refusals.dav.badXml'))
  })
  parser.on('doctype', () => {
    throw badRequest(msg('refusals.dav.doctype'))
  })
  parser.on('opentag', (tag) => {
    if (open.length > MAX_DEPTH) throw badRequest(msg('refusals.dav.tooComplex'))
    const element = elementOf(tag)
    current().children.push(element)
    open.push(element)
  })
  parser.on('closetag', () => open.pop())
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.write(text.trimStart()).close()
  return document.children[0]
}

function elementOf({ uri, local, attributes }: SaxesTagNS): XmlElement {
  // The parser lets `p:1` through, which would not be a name once it is written back without its prefix.
  if (!/^[\p{L}_]/u.test(local) || RESERVED.test(uri)) throw badRequest(msg('refusals.dav.badXml'))
  const prefix = PREFIXES.get(uri)
  return {
    name: prefix ? `${prefix}:${local}` : `{${uri}}${local}`,
    attributes: Object.fromEntries(Object.values(attributes).map(({ name, value }) => [name, value])),
    children: [],
    text: '',
  }
}

export const childOf = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  parent?.children.find((child) => child.name === name)

export const childrenOf = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  parent?.children.filter((child) => child.name === name) ?? []

export const missing = (name: string): DavError =>
  badRequest(msg('refusals.dav.wrongElement', { name: name.slice(name.indexOf(':') + 1) }))
