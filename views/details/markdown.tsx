import type { Child } from 'hono/jsx'
import { jsx } from 'hono/jsx/jsx-runtime'
import type { Token } from 'markdown-it'
import type { Markup } from '../markup'
import { ExternalLink } from './links'

/** How to show a run of text that has no formatting within it. */
type Plain = (text: string) => Child

/** Turns the parser's tokens into JSX, so that no HTML is ever taken on trust. */
export function Markdown({ tokens, plain = (text) => text }: { tokens: Token[]; plain?: Plain }): Markup {
  return <>{childrenOf(tokens.values(), plain)}</>
}

/** Reads up to the token that closes the present element. */
function childrenOf(tokens: IterableIterator<Token>, plain: Plain): Child[] {
  const children: Child[] = []
  for (const token of tokens) {
    if (token.nesting < 0) break
    children.push(token.nesting > 0 ? element(token, childrenOf(tokens, plain)) : leaf(token, plain))
  }
  return children
}

function element(token: Token, children: Child[]): Child {
  if (token.hidden) return children
  switch (token.type) {
    case 'link_open':
      return <ExternalLink to={`${token.attrGet('href')}`}>{children}</ExternalLink>
    case 'ordered_list_open':
      return <ol start={Number(token.attrGet('start') ?? 1)}>{children}</ol>
    case 'heading_open':
      // The pane's title is the first level, and notes are too short to need more than one of their own.
      return <h2>{children}</h2>
    default:
      return jsx(token.tag, { children })
  }
}

function leaf(token: Token, plain: Plain): Child {
  switch (token.type) {
    case 'inline':
      return <Markdown tokens={token.children ?? []} plain={plain} />
    case 'softbreak':
    case 'hardbreak':
      return <br />
    case 'hr':
      return <hr />
    case 'code_inline':
      return <code>{token.content}</code>
    case 'fence':
      return <pre>{token.content}</pre>
    case 'image': {
      // Loading it would tell another site who is reading, and when.
      const address = `${token.attrGet('src')}`
      return <ExternalLink to={address}>{token.content || address}</ExternalLink>
    }
    default:
      return plain(token.content)
  }
}
