import { fileURLToPath } from 'node:url'

/** A path inside the installed package. This file sits one folder deep both in `src/` and in `dist/`. */
export const packagePath = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url))
