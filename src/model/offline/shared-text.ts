import { cleanLine } from '../text'

/** One line from what another app shared. Apps often repeat the title or the address in the text. */
export function sharedText({
  title = '',
  text = '',
  url = '',
}: Partial<Record<'title' | 'text' | 'url', string>>): string {
  return cleanLine([text.includes(title) ? '' : title, text, text.includes(url) ? '' : url].join('\n'))
}
