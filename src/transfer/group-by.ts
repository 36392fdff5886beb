/** Like `Map.groupBy`, which Node 20 lacks, but `entryOf` also says what to keep of each item. */
export function groupBy<Item, Value, Key = string>(
  items: Item[],
  entryOf: (item: Item) => [Key, Value],
): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>()
  for (const [key, value] of items.map(entryOf)) {
    const group = groups.get(key) ?? []
    group.push(value)
    groups.set(key, group)
  }
  return groups
}
