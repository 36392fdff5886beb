// A spreadsheet runs a cell that starts like this. Apostrophes in front count, so that the guard comes off cleanly.
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\n])/

export const guardFormula = (text: string): string => (FORMULA.test(text) ? `'${text}` : text)

export const unguardFormula = (text: string): string =>
  text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text
