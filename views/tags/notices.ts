import { type Message, msg } from '@/i18n/message'

interface Tally {
  result: number
  left: number
}

export function tagRenamed(from: string, to: string, { result, left }: Tally): Message {
  return withLeft(msg('tags.renamed', { from, to, count: result }), left)
}

export function tagDeleted(tag: string, { result, left }: Tally): Message {
  return withLeft(msg('tags.deleted', { tag, count: result }), left)
}

function withLeft(done: Message, left: number): Message {
  return left === 0 ? done : msg('tags.left', { done, count: left })
}
