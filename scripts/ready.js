import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { noSqliteMessage, sqlitePackagesFor } from '../src/db/sqlite/packages.js'
import { isBuilt, isInstalled, ROOT } from './freshness.js'

// Runs before `npm start` and `npm test`, and does only what is still to do.

/** Without scripts, since npm would spend minutes compiling a SQLite driver that this Node may never use. */
const INSTALL = 'npm install --include=dev --include=optional --ignore-scripts --no-save --no-audit --no-fund'

/**
 * @param {string} announcement
 * @param {string} command
 * @param {NodeJS.ProcessEnv} env
 * @returns {boolean}
 */
function attempt(announcement, command, env = process.env) {
  console.log(announcement)
  return spawnSync(command, { cwd: ROOT, env, shell: true, stdio: 'inherit' }).status === 0
}

/**
 * @param {string} announcement
 * @param {string} command
 * @returns {void}
 */
function step(announcement, command) {
  if (!attempt(announcement, command)) process.exit(1)
}

/**
 * @param {string} message
 * @returns {never}
 */
function stop(message) {
  console.error(message)
  process.exit(1)
}

/**
 * @param {{ name: string }} driver
 * @returns {boolean}
 */
function loads({ name }) {
  return spawnSync(process.execPath, ['-e', `require('${name}')(':memory:')`], { cwd: ROOT }).status === 0
}

/**
 * The headers that came with this Node need no download, and fit it even if npm is set to use another's.
 * @returns {NodeJS.ProcessEnv}
 */
function withOwnHeaders() {
  const prefix = join(process.execPath, '..', '..')
  if (!existsSync(join(prefix, 'include', 'node', 'common.gypi'))) return process.env
  return { ...process.env, npm_config_nodedir: prefix }
}

/** @returns {void} */
function provideSqlite() {
  const drivers = sqlitePackagesFor(process.versions)
  if (drivers.some(loads)) return
  // npm leaves out a driver that is too new for the Node that installs, and drops one that fails to build.
  if (!drivers.every(({ name }) => existsSync(join(ROOT, 'node_modules', name)))) {
    step('Installing SQLite for this Node.', INSTALL)
    if (drivers.some(loads)) return
  }
  // 12 goes first, because it can often download what 13 would have to compile.
  for (const driver of drivers.toReversed()) {
    attempt('Building SQLite for this Node. This can take a few minutes.', driver.build, withOwnHeaders())
    if (loads(driver)) return
  }
  stop(noSqliteMessage(process.versions, ROOT))
}

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
if (major < 20 || (major === 20 && minor < 19)) {
  stop(`Tickbox needs Node 20.19 or later, and this is ${process.versions.node}.`)
}

if (!isInstalled()) step('Installing packages.', INSTALL)
provideSqlite()
if (!process.argv.includes('--install-only') && !isBuilt())
  step('Building Tickbox.', 'npm run --silent prepare')
