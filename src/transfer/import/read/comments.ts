import { msg } from '@/i18n/message'
import { readInstant } from '@/model/dates/moments'
import { LIMITS } from '@/model/limits'
import { cleanLine, cleanText, shorten } from '@/model/text'
import type { ParsedComment } from '@/model/transfer/parsed-file'
import { splitText } from './content'
import type { ReadContext } from './context'
import { type Draft, type DraftComment, excerpt } from './draft'
import { labelInWords } from './labels'

const LONGEST_AUTHOR = 100

/** Fits a draft's comments to the app's rules. One that is too long becomes several. */
export function checkComments(draft: Draft, context: ReadContext): ParsedComment[] {
  return (draft.comments ?? [])
    .filter(({ text }) => cleanText(text).trim())
    .flatMap((comment) => checkComment(comment, draft, context))
}

function checkComment(comment: DraftComment, draft: Draft, context: ReadContext): ParsedComment[] {
  const title = excerpt(draft.title)
  let text = cleanText(comment.text)
  const instant = (label: string, written: string | null = null): string | null => {
    if (!written?.trim()) return null
    const read = readInstant(written, context.options.timeZone)
    if (read) return read
    text += `\n\n${context.language.format(labelInWords(label))}: ${cleanLine(written)}`
    context.warn(draft, msg('import.warnings.commentDate', { title, text: excerpt(written) }))
    return null
  }
  const shared = {
    author: shorten(cleanLine(comment.author ?? ''), LONGEST_AUTHOR) || null,
    mine: comment.mine ?? false,
    createdAt: instant('Written', comment.createdAt),
    editedAt: instant('Edited', comment.editedAt),
  }

  const parts = splitText(text, LIMITS.comment)
  if (parts.length > 1)
    context.warn(draft, msg('import.warnings.longComment', { title, most: LIMITS.comment }))
  return parts.map((part) => ({ text: part, ...shared }))
}
