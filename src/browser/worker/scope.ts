import type { AssetNames } from '@/model/assets'

declare const self: ServiceWorkerGlobalScope
/** The build writes the names in. */
declare const ASSETS: AssetNames

export const worker = self
export const assets = ASSETS
