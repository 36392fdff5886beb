import type { Markup } from '../markup'

const TINTS = ['blue', 'amber', 'green', 'rose']

/** A person's initial, in a tint that follows from their name. */
export function Avatar({ name, label = name }: { name: string; label?: string }): Markup {
  const letters = [...name]
  const sum = letters.reduce((sum, letter) => sum + (letter.codePointAt(0) ?? 0), 0)
  return (
    <b class={`avatar ${TINTS[sum % TINTS.length]}`} role="img" title={label}>
      {letters[0]?.toUpperCase()}
    </b>
  )
}
