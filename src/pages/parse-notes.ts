import type { MarkdownIt, Token } from 'markdown-it'

let parser: Promise<MarkdownIt> | undefined

/** The parser is loaded on first use, so that it costs a start nothing. */
export async function parseNotes(notes: string): Promise<Token[]> {
  if (notes.trim() === '') return []
  parser ??= loadParser()
  return (await parser).parse(notes, {})
}

async function loadParser(): Promise<MarkdownIt> {
  const { default: markdownIt } = await import('markdown-it')
  const markdown = markdownIt({ html: false, linkify: true })
  // Otherwise "notes.md" would be a link to Moldova.
  markdown.linkify.set({ fuzzyLink: false })
  // The first two would misread plain notes that are indented or underlined. With the others, a little text
  // can ask for megabytes of HTML.
  return markdown.disable(['code', 'lheading', 'table', 'reference'])
}
