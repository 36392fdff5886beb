import type { Child } from 'hono/jsx'
import type { Text } from '@/i18n/message'
import type { Markup, Parent } from '../markup'
import { say } from '../translate'
import { Icon } from './icon'

export interface LinkTarget {
  href: string
  label: Text
}

/** The top of a page. Its children are the page's actions. */
export function Heading({
  title,
  about,
  back,
  children,
}: Parent & { title: Text; about?: Child; back?: LinkTarget }): Markup {
  return (
    <header class="mb-4">
      {back && <BackLink {...back} />}
      <div class="heading">
        <div>
          <h1 dir="auto" class="line-clamp-3">
            {say(title)}
          </h1>
          {about && <p class="muted text-sm">{about}</p>}
        </div>
        <div>{children}</div>
      </div>
    </header>
  )
}

function BackLink({ href, label }: LinkTarget): Markup {
  return (
    <a href={href} class="back">
      <Icon name="back" />
      <bdi class="truncate">{say(label)}</bdi>
    </a>
  )
}

export function Section({ title, about, children }: Parent & { title: string; about?: Child }): Markup {
  return (
    <section class="mt-8">
      <h2>{title}</h2>
      {about && <p class="muted mt-1 text-sm">{about}</p>}
      <div class="mt-3">{children}</div>
    </section>
  )
}
