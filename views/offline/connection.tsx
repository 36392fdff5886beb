import type { Markup } from '../markup'
import { Icon } from '../parts/icon'

export function Connection({ offline }: { offline: boolean }): Markup {
  return (
    <div id="connection" aria-live="polite">
      {offline && (
        <p>
          <Icon name="offline" />
          Offline. Changes are kept here, and sent later.
        </p>
      )}
    </div>
  )
}
