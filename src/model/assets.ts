/** Each built file's name with its hash, by its plain name. */
export type AssetNames = Record<
  'page.js' | 'page.css' | 'icon.svg' | `icon-${'192' | '512' | 'maskable' | 'apple'}.png`,
  string
>
