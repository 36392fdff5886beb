/** The offered tag for the first wish that has one. `de-AT` takes `de`, and `zh-CN` takes `zh-Hans`. */
export function bestMatch(wishes: readonly string[], offered: string[]): string | undefined {
  for (const wish of wishes) {
    const exact = offered.find((tag) => tag.toLowerCase() === wish.toLowerCase())
    const wanted = languageAndScript(wish)
    const match = exact ?? offered.find((tag) => languageAndScript(tag) === wanted)
    if (match) return match
  }
  return undefined
}

/** The script counts, since a reader of `zh-TW` does not want `zh-Hans`. */
function languageAndScript(tag: string): string | undefined {
  try {
    const { language, script } = new Intl.Locale(tag).maximize()
    return `${language}-${script}`
  } catch {
    return undefined
  }
}
