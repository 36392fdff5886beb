import type { Markup } from '../markup'

const TINTS = ['blue', 'amber', 'green', 'rose']
const MAX_AVATARS = 3

/** A person's initial, in a tint that follows from their name. */
export function Avatar({ name, label = name }: { name: string; label?: string }): Markup {
  const letters = [...name]
  const sum = letters.reduce((sum, letter) => sum + (letter.codePointAt(0) ?? 0), 0)
  return (
    <b
      class={`avatar ${TINTS[sum % TINTS.length]}`}
      role="img"
      title={label}
      data-initial={letters[0]?.toUpperCase()}
    />
  )
}

/** The first few, and how many more there are. */
export function Avatars({ names }: { names: string[] }): Markup {
  const rest = names.slice(MAX_AVATARS)
  return (
    <div class="flex h-(--target) items-center gap-1.5">
      {names.slice(0, MAX_AVATARS).map((name) => (
        <Avatar name={name} />
      ))}
      {rest.length > 0 && <b class="avatar" role="img" title={rest.join(', ')}>{`+${rest.length}`}</b>}
    </div>
  )
}
