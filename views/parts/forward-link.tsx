import type { Markup } from '../markup'
import { say } from '../translate'
import type { LinkTarget } from './heading'
import { Icon } from './icon'

export function ForwardLink({ href, label }: LinkTarget): Markup {
  return (
    <li>
      <a href={href} class="onward">
        {say(label)}
        <Icon name="forward" />
      </a>
    </li>
  )
}
