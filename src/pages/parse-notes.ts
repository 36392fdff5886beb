import type { MarkdownIt, Token } from 'markdown-it'

let parser: Promise<MarkdownIt> | undefined

/** Notes that are nested deeper are shown as plain text. That bounds the work of parsing and rendering them. */
const DEEPEST = 30

/** Undefined for notes that are better shown as they are. The parser is loaded on first use, to keep a start quick. */
export async function parseNotes(notes: string): Promise<Token[] | undefined> {
  if (notes.trim() === '') return undefined
  parser ??= loadParser()
  const tokens = (await parser).parse(notes, {})
  const all = tokens.flatMap((token) => [token, ...(token.children ?? [])])
  return all.some(({ level }) => level > DEEPEST) ? undefined : tokens
}

async function loadParser(): Promise<MarkdownIt> {
  const { default: markdownIt } = await import('markdown-it')
  const markdown = markdownIt({ html: false, linkify: true, maxNesting: DEEPEST + 2 })
  // Otherwise "notes.md" would be a link to Moldova.
  markdown.linkify.set({ fuzzyLink: false })
  // The first two would misread plain notes that are indented or underlined. With the others, a little text
  // can ask for megabytes of HTML.
  return markdown.disable(['code', 'lheading', 'table', 'reference'])
}
