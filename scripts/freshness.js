import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

// Plain JavaScript, because it runs before anything is installed. It goes by the content of files,
// since `git pull` can leave any dates on them.

export const ROOT = fileURLToPath(new URL('..', import.meta.url))

const SOURCES = [
  'src',
  'views',
  'locales',
  'scripts',
  'public',
  'package.json',
  'package-lock.json',
  'tailwind.config.ts',
  'tsconfig.json',
]
const BUILT = join(ROOT, 'dist', '.sources')

/** @returns {string} */
function sourcesDigest() {
  const digest = createHash('sha256')
  for (const file of SOURCES.flatMap(filesIn)) digest.update(file).update(readFileSync(join(ROOT, file)))
  return digest.digest('hex')
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesIn(path) {
  const found = statSync(join(ROOT, path), { throwIfNoEntry: false })
  if (!found || path === join('public', 'assets')) return []
  if (!found.isDirectory()) return [path]
  return readdirSync(join(ROOT, path))
    .sort()
    .flatMap((name) => filesIn(join(path, name)))
}

/** @returns {boolean} */
export function isBuilt() {
  const outputs = [BUILT, join(ROOT, 'dist', 'cli.js'), join(ROOT, 'public', 'assets', 'index.json')]
  return outputs.every(existsSync) && readFileSync(BUILT, 'utf8') === sourcesDigest()
}

/**
 * @param {() => Promise<unknown>} build
 * @returns {Promise<void>}
 */
export async function noteBuilt(build) {
  const digest = sourcesDigest()
  rmSync(BUILT, { force: true })
  await build()
  writeFileSync(BUILT, digest)
}

/**
 * Whether npm's own record of what it installed has every locked package that this machine needs.
 * @returns {boolean}
 */
export function isInstalled() {
  const record = join(ROOT, 'node_modules', '.package-lock.json')
  if (!existsSync(record)) return false
  const installed = JSON.parse(readFileSync(record, 'utf8')).packages
  const locked = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).packages
  return Object.entries(locked).every(([path, { version, optional }]) => {
    const isExcused = path === '' || (optional && !installed[path])
    return isExcused || installed[path]?.version === version
  })
}
