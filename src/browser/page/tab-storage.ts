// Text that this tab must not lose. Where the browser blocks storage, it lasts only until a reload.

const userKey = (key: string): string => `${document.body.dataset.user} ${key}`

const fallback = new Map<string, string>()

export function loadItems<Item>(key: string): Item[] {
  try {
    return JSON.parse(sessionStorage.getItem(userKey(key)) ?? '[]')
  } catch {
    return JSON.parse(fallback.get(key) ?? '[]')
  }
}

export function saveItems(key: string, items: unknown[]): void {
  try {
    sessionStorage.setItem(userKey(key), JSON.stringify(items))
  } catch {
    fallback.set(key, JSON.stringify(items))
  }
}

export function clearTabStorage(): void {
  try {
    sessionStorage.clear()
  } catch {
    fallback.clear()
  }
}
