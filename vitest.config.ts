import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { chromiumPath } from './test/support/chromium.ts'

const folder = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

if (!chromiumPath) {
  if (process.env.CI) throw new Error('Chromium is missing, and in CI the browser tests may not be skipped.')
  console.warn(
    'SKIPPED: the browser tests, because Chromium was not found. Install it, or set CHROMIUM to its path.',
  )
}

export default defineConfig({
  resolve: { alias: { '@': folder('src'), '@views': folder('views') } },
  test: {
    include: [process.env.TICKBOX_FORMAT ? 'test/db/make-fixtures.ts' : 'test/**/*.test.{ts,tsx}'],
    exclude: chromiumPath ? [] : ['test/browser/**', 'test/engines/**'],
    expect: { requireAssertions: true, poll: { timeout: 10_000 } },
    // Much of a test's time is spent waiting, so every core gets a worker.
    maxWorkers: '100%',
    isolate: false,
    setupFiles: ['test/support/quick-passwords.ts'],
    // The server is 14 hours ahead of UTC, and so rarely on the same day as its users.
    env: { TZ: 'Pacific/Kiritimati' },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})
