import type { Child } from 'hono/jsx'
import type { Markup, Parent } from '../markup'

/** One line of a list of things that are not todos. Its children are what can be done with it. */
export function Entry({ title, about, children }: Parent & { title: Child; about?: Child }): Markup {
  return (
    <li class="entry">
      <div>
        <p dir="auto">{title}</p>
        {about && <p class="muted text-xs">{about}</p>}
      </div>
      {children}
    </li>
  )
}
