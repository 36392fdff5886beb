import type { Markup, Parent } from '../markup'
import { Icon, type IconName } from './icon'

/** A button that unfolds a small panel, with no script. */
export function Menu({
  label,
  icon,
  iconOnly,
  children,
}: Parent & { label: string; icon: IconName; iconOnly?: boolean }): Markup {
  return (
    <details class="pop">
      <summary class={iconOnly ? 'btn btn-ghost btn-square' : 'btn btn-ghost'}>
        <Icon name={icon} />
        <span class={iconOnly ? 'sr-only' : undefined}>{label}</span>
      </summary>
      <div>{children}</div>
    </details>
  )
}
