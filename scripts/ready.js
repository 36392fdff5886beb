import { spawnSync } from 'node:child_process'
import { isBuilt, isInstalled, ROOT } from './freshness.js'

// Runs before `npm start` and `npm test`, and does only what is still to do.

/**
 * @param {string} announcement
 * @param {string} command
 * @returns {void}
 */
function step(announcement, command) {
  console.log(announcement)
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}

/**
 * A newer Node, or an install with scripts turned off, leaves SQLite's native part unusable.
 * @param {string} driver
 * @returns {boolean}
 */
function loads(driver) {
  return spawnSync(process.execPath, ['-e', `require('${driver}')(':memory:')`], { cwd: ROOT }).status === 0
}

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Tickbox needs Node 20.19 or later, and this is ${process.versions.node}.`)
  process.exit(1)
}

const SLOW = 'Where SQLite has to be compiled, this takes a few minutes.'
const install = 'npm install --include=dev --no-save --no-audit --no-fund'
if (!isInstalled()) step(`Installing packages. ${SLOW}`, install)
// src/db/sqlite-driver.ts says why there are two drivers.
if (major >= 22) {
  if (!loads('better-sqlite3-13')) step('Installing SQLite for this Node.', `${install} --include=optional`)
} else if (!loads('better-sqlite3')) {
  step(`Rebuilding SQLite for this Node. ${SLOW}`, 'npm rebuild better-sqlite3 --ignore-scripts=false')
}
if (!process.argv.includes('--install-only') && !isBuilt())
  step('Building Tickbox.', 'npm run --silent prepare')
