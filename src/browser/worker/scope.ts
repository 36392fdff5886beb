import type { WorkerAssets } from '@/model/assets'

declare const self: ServiceWorkerGlobalScope
/** The build writes the names in. */
declare const ASSETS: WorkerAssets

export const worker = self
export const { names: assets, chunks, catalogues } = ASSETS
