import { onPath } from './programs.ts'

/** `CHROMIUM` names the program where it is not on the PATH. */
export const chromiumPath =
  process.env.CHROMIUM || onPath('chromium', 'chromium-browser', 'google-chrome', 'chrome')

/** The same engine with no window around it opens a page in half the time. */
export const quickChromiumPath = onPath('chromium-headless-shell') ?? chromiumPath

export const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
]
