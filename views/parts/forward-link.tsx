import type { Markup } from '../markup'
import { say } from '../translate'
import type { Way } from './heading'
import { Icon } from './icon'

export function Onward({ href, label }: Way): Markup {
  return (
    <li>
      <a href={href} class="onward">
        {say(label)}
        <Icon name="forward" />
      </a>
    </li>
  )
}
