// Text that this tab must not lose. Where the browser blocks storage, it lasts only until a reload.

const named = (key: string): string => `${document.body.dataset.user} ${key}`

const fallback = new Map<string, string>()

export function recall<Item>(key: string): Item[] {
  try {
    return JSON.parse(sessionStorage.getItem(named(key)) ?? '[]')
  } catch {
    return JSON.parse(fallback.get(key) ?? '[]')
  }
}

export function keep(key: string, items: unknown[]): void {
  try {
    sessionStorage.setItem(named(key), JSON.stringify(items))
  } catch {
    fallback.set(key, JSON.stringify(items))
  }
}

export function forgetAll(): void {
  try {
    sessionStorage.clear()
  } catch {
    fallback.clear()
  }
}
