export const isTableName = (filename: string): boolean => /\.[ct]sv$/i.test(filename)

export const isMarkdownName = (filename: string): boolean => /\.(md|markdown)$/i.test(filename)

/** Also without the "(1)" that a browser adds to a second download. */
export const withoutExtension = (filename: string): string => filename.replace(/( ?\(\d+\))?\.\w+$/, '')
