/** Compares two rows' places, as `cursorOf` writes them. Negative when the first comes first. */
export function compareCursors(first: string, second: string): number {
  const [a, b] = [first.split('_'), second.split('_')]
  const index = a.findIndex((part, index) => part !== b[index])
  const [x = '', y = ''] = [a[index], b[index]]
  if (index < 0) return 0
  if (index < a.length - 1) return Number(x) - Number(y)
  return x < y ? -1 : 1
}
