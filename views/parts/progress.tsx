import type { Progress } from '@/model/job'
import type { Markup, Parent } from '../markup'

export const BAR =
  'appearance-none overflow-hidden rounded-full bg-base-300 [&::-moz-progress-bar]:bg-primary [&::-webkit-progress-bar]:bg-base-300 [&::-webkit-progress-value]:bg-primary'

export function ProgressBar({ label, done, total }: Progress & { label: string }): Markup {
  return (
    <>
      <label for="progress-bar" class="text-sm tabular-nums">
        {label}
      </label>
      <progress
        id="progress-bar"
        class={`mt-2 block h-2 w-full ${BAR}`}
        max={total || undefined}
        value={done || undefined}
      />
    </>
  )
}

interface ReloadingProps extends Parent {
  here: string
  /** The element that the page's fragment replaces. */
  target: string
  /** htmx asked for this. */
  scripted: boolean
}

/** Asks for its page again and again, with or without a script. */
export function Reloading({ here, target, scripted, children }: ReloadingProps): Markup {
  return (
    <div id="progress" hx-get={here} hx-trigger="every 1s" hx-target={target} hx-swap="outerMorph">
      {/* htmx parses an answer with scripting off, and so would obey this too. */}
      {!scripted && (
        <noscript>
          <meta http-equiv="refresh" content="2" />
        </noscript>
      )}
      {children}
    </div>
  )
}
