import { href } from '@/http/routing/href'
import { loadItems, saveItems } from '../tab-storage'
import { addUnsent, type Fields } from './unsent'

// An add that had no answer when its page closed is sent again by the next page. Its id makes that harmless.

const KEY = 'leftover'

export function startResend(): void {
  void resendAll()
}

export function resendOnNextPage(fields: Fields): void {
  saveItems(KEY, [...loadItems(KEY), fields])
}

async function resendAll(): Promise<void> {
  for (const fields of loadItems<Fields>(KEY)) {
    const response = await fetch(href('/todos'), {
      method: 'POST',
      body: new URLSearchParams(fields),
      headers: { 'HX-Request': 'true' },
      signal: AbortSignal.timeout(5000),
    }).catch(() => undefined)
    if (!response?.ok) addUnsent(fields)
    saveItems(KEY, loadItems(KEY).slice(1))
  }
}
