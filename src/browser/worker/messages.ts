import { href } from '@/http/routing/href'
import { ENGLISH, Language } from '@/i18n/language'
import type { WorkerCatalogue } from '@/model/assets'
import { assetUrl, CACHE } from './cache'
import { catalogues } from './scope'

// The worker's bundle has no messages. Its cache holds those of one language, the user's.

const KEY = assetUrl('messages')

let loaded: Language | undefined

export const language = (): Language => loaded ?? ENGLISH

export async function loadMessages(): Promise<void> {
  const kept = await caches.match(KEY, { cacheName: CACHE, ignoreVary: true })
  if (kept) await use(kept)
}

/** A new release goes on in the language of the last, and a new device asks for its user's. */
export async function installMessages(): Promise<void> {
  const earlier: WorkerCatalogue | undefined = await (await caches.match(KEY, { ignoreVary: true }))?.json()
  const tag = earlier?.tag ?? (await (await fetch(href('/api/me'))).json()).language
  await fetchMessages(catalogues[tag] ? tag : 'en')
}

/** Takes up the language of a page or an account from the server. If that fails, the next one tries again. */
export async function followLanguage(tag: string | undefined): Promise<void> {
  if (tag && tag !== loaded?.tag) await fetchMessages(tag).catch(() => {})
}

async function fetchMessages(tag: string): Promise<void> {
  const file = catalogues[tag]
  if (!file) return
  const response = await fetch(assetUrl(file))
  if (!response.ok) throw new Error(`${file} was answered with ${response.status}.`)
  await use(response.clone())
  await (await caches.open(CACHE)).put(KEY, response)
}

async function use(response: Response): Promise<void> {
  const { tag, messages }: WorkerCatalogue = await response.json()
  loaded = new Language(tag, messages)
}
