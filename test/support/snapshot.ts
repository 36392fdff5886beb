import { render } from '@views/markup'
import { jsx } from 'hono/jsx'
import { ENGLISH } from '@/i18n/language'

export const htmlOf = (View, props): string => render(jsx(View, props), ENGLISH)

const VOID = /^<(!|svg|.*\/>$)/s

/** One tag or text a line, indented, with each icon on a line of its own. */
export function formatted(html: string): string {
  let depth = 0
  const lines = (html.match(/<svg.*?<\/svg>|<[^>]+>|[^<]+/gs) ?? []).map((part) => {
    if (part.startsWith('</')) depth--
    const line = `${'  '.repeat(depth)}${part.trim()}`.trimEnd()
    if (/^<\w/.test(part) && !VOID.test(part)) depth++
    return line && `${line}\n`
  })
  return lines.join('').replace(/(<(\w+)[^>\n]*>)\n *(?:([^<\n]*)\n *)?(<\/\2>)/g, '$1$3$4')
}

/** Replaces what differs from run to run. Ids are numbered in the order that they first appear. */
export function steady(html: string): string {
  const ids: string[] = []
  const numbered = (id: string) => `ID${ids.includes(id) ? ids.indexOf(id) + 1 : ids.push(id)}`
  return (
    html
      .replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g, numbered)
      .replace(/localhost:\d+/g, 'localhost')
      .replace(/_[\da-f]{32}\b/g, '_SIGNATURE')
      .replace(/-[\da-f]{10}\.(js|css|svg|png)/g, '.$1')
      .replace(/\b[\da-f]{8}-[\da-z]{1,3}\b/g, 'REQUEST')
      .replace(/[\w-]{40,}(?=["<]|\.ics")/g, 'SECRET')
      .replace(/data-as-of="[^"]*"/, 'data-as-of="STAMP"')
      .replace(/<svg[^>]*><(defs|symbol).*?<\/svg>/s, '<svg>SPRITE</svg>')
      // Each release of Node knows other zones.
      .replace(
        /(<select[^>]* name="(?:timeZone|language)"[^>]*>).*?(<option[^>]* selected.*?<\/option>).*?<\/select>/gs,
        '$1$2</select>',
      )
  )
}

export const mainOf = (html: string): string => /<main.*<\/main>/s.exec(html)?.[0] ?? ''

export const withoutMain = (html: string): string => html.replace(/(<main[^>]*>).*(<\/main>)/s, '$1$2')
