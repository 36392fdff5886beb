// Plain JavaScript, because scripts/ready.js needs it before anything is installed.

/**
 * @typedef {object} SqlitePackage
 * @property {string} name
 * @property {string} build The command that makes its native part, where none came with it.
 */

/** @type {SqlitePackage} */
const VERSION_13 = {
  name: 'better-sqlite3-13',
  build: 'npm run build-release --prefix node_modules/better-sqlite3-13',
}

/** @type {SqlitePackage} */
const VERSION_12 = { name: 'better-sqlite3', build: 'npm rebuild better-sqlite3 --ignore-scripts=false' }

/**
 * The versions of better-sqlite3 that are safe to try on a Node, best first. The others crash the process,
 * with no error to catch: 13 as it loads without Node-API 10, and 12 at garbage collection on Node 24.19 or later.
 * @param {{ node: string, napi?: string }} versions
 * @returns {[SqlitePackage, ...SqlitePackage[]]}
 */
export function sqlitePackagesFor({ node, napi }) {
  const [major = 0, minor = 0] = node.split('.').map(Number)
  if (major < 22 || Number(napi) < 10) return [VERSION_12]
  if (major > 24 || (major === 24 && minor >= 19)) return [VERSION_13]
  return [VERSION_13, VERSION_12]
}

/**
 * @param {{ node: string, napi?: string }} versions
 * @param {string} folder Where Tickbox is installed.
 * @returns {string}
 */
export function noSqliteMessage(versions, folder) {
  const [best] = sqlitePackagesFor(versions)
  const problem = `Tickbox has no SQLite driver that works on Node ${versions.node}.`
  const tools = 'Python, make and a C++ compiler'
  if (best === VERSION_12) {
    return `${problem} Install Tickbox again on Node 22.14 or later, which needs no compiler, or on this Node with ${tools}.`
  }
  return (
    `${problem} Install Tickbox again on this Node, with its optional packages. ` +
    `If that does not help, install ${tools}, and run "${best.build}" in ${folder}`
  )
}
