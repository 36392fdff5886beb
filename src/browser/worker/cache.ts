import { href } from '@/http/routing/href'
import { assets, catalogues, chunks } from './scope'

// Only the assets are cached. A page always comes from the server or is made afresh, so none is ever stale.

export const assetUrl = (path: string): string => href('/assets/*path', { path })

export const PRECACHED = [assets['page.js'], assets['page.css'], assets['icon.svg'], ...chunks].map(assetUrl)

/** A release that changes any of these files has a cache of its own. */
export const CACHE = [...PRECACHED, ...Object.values(catalogues)].join(' ')
