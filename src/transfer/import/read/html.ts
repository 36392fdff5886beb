import { Parser } from 'htmlparser2'

type Attributes = Record<string, string | undefined>

const PARAGRAPH = /^(p|h[1-6]|blockquote|pre|table|ul|ol|hr)$/
const LINE = /^(div|li|tr)$/
const UNSEEN = /^(head|style|script)$/
const MARKS = new Map(
  Object.entries({ b: '**', strong: '**', i: '*', em: '*', s: '~~', del: '~~', code: '`' }),
)

/** An HTML description as Markdown, with its links, lists and emphasis. */
export function markdownOf(html: string): string {
  const writer = new MarkdownWriter()
  new Parser(writer).end(html)
  return writer.pieces.join('').trim()
}

class MarkdownWriter {
  readonly pieces: string[] = []
  /** For each open list, the number of its last item, or null if it has bullets. */
  private readonly lists: (number | null)[] = []
  private readonly links: { address: string; start: number }[] = []
  /** Breaks, spaces and opening marks wait for the next text, so that empty elements leave nothing. */
  private breaks = 0
  private prefix = ''
  private space = ''
  private marks = ''
  private isUnseen = false
  private isCode = false

  onopentag(name: string, attributes: Attributes): void {
    this.breakAt(name)
    if (UNSEEN.test(name)) this.isUnseen = true
    else if (name === 'br') this.breaks = Math.min(this.breaks + 1, 2)
    else if (name === 'ul' || name === 'ol') this.lists.push(name === 'ol' ? 0 : null)
    else if (name === 'li') this.prefix = this.bullet(attributes['data-checked'])
    else if (/^h[1-6]$/.test(name)) this.prefix += `${'#'.repeat(Number(name[1]))} `
    else if (name === 'blockquote') this.prefix += '> '
    else if (name === 'td' || name === 'th') this.space = ' | '
    else if (name === 'a') this.links.push({ address: attributes.href ?? '', start: this.pieces.length })
    else if (name === 'img') this.writeImage(attributes)
    else if (name === 'pre') this.write('```\n')
    else if (!this.isCode) this.marks += MARKS.get(name) ?? ''
    if (name === 'pre') this.isCode = true
  }

  ontext(text: string): void {
    if (this.isUnseen) return
    if (this.isCode) {
      this.pieces.push(text)
      return
    }
    if (/^\s/.test(text)) this.space ||= ' '
    if (text.trim()) this.write(text.trim().replace(/\s+/g, ' '))
    if (/\s$/.test(text)) this.space ||= ' '
  }

  onclosetag(name: string): void {
    if (UNSEEN.test(name)) this.isUnseen = false
    else if (name === 'ul' || name === 'ol') this.lists.pop()
    else if (name === 'a') this.closeLink()
    else if (name === 'pre') this.pieces.push('\n```')
    else if (!this.isCode) this.closeMark(MARKS.get(name))
    if (name === 'pre') this.isCode = false
    if (/^(li|h[1-6]|blockquote)$/.test(name)) this.prefix = ''
    this.breakAt(name)
  }

  private breakAt(name: string): void {
    if (PARAGRAPH.test(name) && this.lists.length === 0) this.breaks = 2
    else if (PARAGRAPH.test(name) || LINE.test(name)) this.breaks ||= 1
  }

  private bullet(checked: string | undefined): string {
    const indent = '    '.repeat(this.lists.slice(1, 10).length)
    if (checked) return `${indent}- [${checked === 'true' ? 'x' : ' '}] `
    const last = this.lists.at(-1)
    if (typeof last !== 'number') return `${indent}- `
    this.lists[this.lists.length - 1] = last + 1
    return `${indent}${last + 1}. `
  }

  /** Adds two pieces: what leads up to the text, and the text. */
  private write(text: string): void {
    this.pieces.push(('\n'.repeat(this.breaks) || this.space) + this.prefix, this.marks + text)
    this.breaks = 0
    this.prefix = ''
    this.space = ''
    this.marks = ''
  }

  private writeImage({ alt, src = '', 'data-src': source = src }: Attributes): void {
    if (/^https?:/.test(source)) this.write(`[${alt || 'Image'}](${source})`)
    else if (alt) this.write(alt)
  }

  private closeMark(mark: string | undefined): void {
    if (!mark) return
    if (this.marks.endsWith(mark)) this.marks = this.marks.slice(0, -mark.length)
    else this.pieces.push(mark)
  }

  private closeLink(): void {
    const link = this.links.pop()
    if (!link?.address) return
    const text = this.pieces.splice(link.start + 1).join('')
    if (!text) this.write(link.address)
    else if (text === link.address) this.pieces.push(text)
    else this.pieces.push(`[${text}](${link.address.replace(/[ ()]/g, percentEncoded)})`)
  }
}

const percentEncoded = (character: string): string => `%${character.charCodeAt(0).toString(16)}`
