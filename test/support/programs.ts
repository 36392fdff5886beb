import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

export const onPath = (...names: string[]): string | undefined =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync)

/** `FIREFOX` names the program where it is not on the PATH. */
export const firefoxPath = process.env.FIREFOX || onPath('firefox-esr', 'firefox')
