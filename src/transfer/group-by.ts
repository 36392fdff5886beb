/** Like `Map.groupBy`, which Node 20 lacks, but `entryOf` also says what to keep of each item. */
export function groupBy<Item, Value>(
  items: Item[],
  entryOf: (item: Item) => [string, Value],
): Map<string, Value[]> {
  const groups = new Map<string, Value[]>()
  for (const [key, value] of items.map(entryOf)) {
    const group = groups.get(key) ?? []
    group.push(value)
    groups.set(key, group)
  }
  return groups
}
