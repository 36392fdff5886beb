import { LIMITS } from '@/model/limits'
import type { ReadContext } from './context'
import { addNote, type Draft } from './draft'
import { LooseText } from './loose-text'

interface Heading {
  name: string
  line: number
  tags?: string[]
}

type Open = { level: number; todo: Draft } | { level: number; heading: Heading; isUsed: boolean }

/**
 * Places the entries of an outline, where todos and headings nest freely. The outermost heading is a todo's list, and
 * those below it are its section. Anything else under a todo is its notes.
 */
export class Outliner {
  private readonly open: Open[] = []
  private readonly loose: LooseText
  private latest: Draft | undefined

  constructor(private readonly context: ReadContext) {
    this.loose = new LooseText(context)
  }

  /** The innermost todo that is open. */
  get current(): Draft | undefined {
    return this.open.findLast((entry) => 'todo' in entry)?.todo
  }

  heading(heading: Heading, level: number): void {
    this.closeFrom(level)
    const { current } = this
    if (current) addNote(current, inWords(heading), '\n')
    else this.open.push({ level, heading, isUsed: false })
  }

  todo(todo: Draft, level: number): void {
    this.closeFrom(level)
    const above = this.open.filter((entry) => 'heading' in entry)
    // A paragraph with todos under it is no name.
    const named = above.filter(({ heading }) => heading.name.length <= LIMITS.listName)
    for (const entry of named) entry.isUsed = true
    const [list, ...sections] = named.map(({ heading }) => heading.name)
    todo.parent = this.current
    todo.list ??= list
    if (!todo.parent) {
      todo.section = sections.join(' / ')
      todo.tags = [...above.flatMap(({ heading }) => heading.tags ?? []), ...(todo.tags ?? [])]
    }
    this.loose.keepWith(this.context.add(todo))
    this.open.push({ level, todo })
    this.latest = todo
  }

  text(text: string, line: number): void {
    const { current } = this
    if (current) addNote(current, text, '\n')
    else this.loose.add(text, line)
  }

  closeFrom(level: number): void {
    for (let last = this.open.at(-1); last && last.level >= level; last = this.open.at(-1)) {
      this.open.pop()
      // A heading with no todos makes no list, but somebody wrote it.
      if ('heading' in last && !last.isUsed) this.loose.add(inWords(last.heading), last.heading.line)
      else if ('heading' in last && this.latest) this.loose.keepWith(this.latest)
    }
  }

  end(): void {
    this.closeFrom(0)
    this.loose.end()
  }
}

const inWords = ({ name, tags = [] }: Heading): string => [name, ...tags.map((tag) => `#${tag}`)].join(' ')
