import { findLinks } from '@/model/todo/links'
import type { Markup, Parent } from '../markup'

/** JSX would let any scheme through. With one that is not known to be harmless, this is only its text. */
export function ExternalLink({ to, children }: Parent & { to: string }): Markup {
  if (!/^(https?:\/\/|mailto:|tel:)/i.test(to)) return <>{children}</>
  return (
    <a href={to} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  )
}

export function PlainNotes({ text }: { text: string }): Markup {
  return (
    <p class="whitespace-pre-wrap">
      {findLinks(text).map(({ text, isLink }) =>
        isLink ? <ExternalLink to={text}>{text}</ExternalLink> : text,
      )}
    </p>
  )
}
