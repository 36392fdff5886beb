import { href } from '@/http/routing/href'
import { ENGLISH, Language } from '@/i18n/language'
import type { WorkerCatalogue } from '@/model/assets'
import { type Phrasebook, setPhrasebookSource } from '@/model/quick-add/phrasebook'
import { assetUrl, CACHE } from './cache'
import { catalogues } from './scope'

// The worker's bundle has no messages or phrasebooks. Its cache holds those of one language, the user's.

const KEY = assetUrl('messages')
const PHRASEBOOKS_KEY = assetUrl('quick-add')

let loaded: Language | undefined

export const language = (): Language => loaded ?? ENGLISH

export async function loadMessages(): Promise<void> {
  const [catalogue, phrasebooks] = await Promise.all(
    [KEY, PHRASEBOOKS_KEY].map((key) => caches.match(key, { cacheName: CACHE, ignoreVary: true })),
  )
  if (!catalogue || !phrasebooks) return
  const { tag, messages }: WorkerCatalogue = await catalogue.json()
  const books: Record<string, Phrasebook> = await phrasebooks.json()
  loaded = new Language(tag, messages)
  setPhrasebookSource((wanted) => books[wanted])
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
  const catalogue = await fetchAsset(file)
  const named: WorkerCatalogue = await catalogue.clone().json()
  const phrasebooks = await fetchAsset(named.phrasebooks)
  const cache = await caches.open(CACHE)
  await cache.put(PHRASEBOOKS_KEY, phrasebooks)
  await cache.put(KEY, catalogue)
  await loadMessages()
}

async function fetchAsset(file: string): Promise<Response> {
  const response = await fetch(assetUrl(file))
  if (!response.ok) throw new Error(`${file} was answered with ${response.status}.`)
  return response
}
