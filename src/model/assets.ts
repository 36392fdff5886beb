/** Each built file's name with its hash, by its plain name. */
export type AssetNames = Record<
  'page.js' | 'page.css' | 'icon.svg' | `icon-${'192' | '512' | 'maskable' | 'apple'}.png`,
  string
>

/** The messages that the worker needs, in one language. */
export interface WorkerCatalogue {
  tag: string
  messages: Record<string, string>
  /** The file of quick add's phrasebooks, by tag: that of English, and the language's own if it has one. */
  phrasebooks: string
}

/** What the build writes into the worker. */
export interface WorkerAssets {
  names: AssetNames
  /** The parts of the page script that load on first use. */
  chunks: string[]
  /** The file of each language's `WorkerCatalogue`, by its tag. */
  catalogues: Record<string, string>
}
