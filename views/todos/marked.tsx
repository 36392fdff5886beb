import type { Term } from '@/model/todo/search'
import { markMatches, type Segment } from '@/model/todo/search-marks'
import type { Markup } from '../markup'

/** A text with what was searched for marked in it. */
export function Marked({ text, terms }: { text: string; terms?: Term[] }): Markup {
  return <Segments segments={terms ? markMatches(text, terms) : [{ text, match: false }]} />
}

export function Segments({ segments }: { segments: Segment[] }): Markup {
  return <>{segments.map(({ text, match }) => (match ? <mark>{text}</mark> : text))}</>
}
