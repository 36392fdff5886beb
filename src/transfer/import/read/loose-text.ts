import { msg } from '@/i18n/message'
import type { ReadContext } from './context'
import { addNote, type Draft, excerpt } from './draft'

/** Paragraphs that belong to no todo, and wait for one to be kept with. */
export class LooseText {
  private waiting: { text: string; line: number }[] = []
  private latest: Draft | undefined

  constructor(private readonly context: ReadContext) {}

  get isEmpty(): boolean {
    return this.waiting.length === 0
  }

  add(text: string, line: number): void {
    this.waiting.push({ text, line })
  }

  keepWith(draft: Draft): void {
    this.latest = draft
    const [first] = this.waiting
    if (!first) return
    const inOrder = this.waiting.toSorted((a, b) => a.line - b.line)
    addNote(draft, inOrder.map(({ text }) => text).join('\n'))
    this.context.warn(
      first,
      msg('import.markdown.notAnItem', { text: excerpt(first.text), title: excerpt(draft.title) }),
    )
    this.waiting = []
  }

  end(): void {
    if (this.latest) this.keepWith(this.latest)
    for (const loose of this.waiting)
      this.context.skip(loose, msg('import.markdown.notATodo', { text: excerpt(loose.text) }))
  }
}
