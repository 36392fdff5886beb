import type { Markup, Parent } from '../markup'

/** A piece of an answer that says where it goes. By default it morphs into the element that it targets. */
export function Partial({
  target,
  swap = 'outerMorph',
  children,
}: Parent & { target: string; swap?: string }): Markup {
  return (
    <hx-partial hx-target={target} hx-swap={swap}>
      {children}
    </hx-partial>
  )
}
