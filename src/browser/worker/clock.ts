// The server's pages follow the copy's, so the two must agree on what day it is, whatever this device thinks.

const TOLERANCE_MS = 60_000

let skew = 0

export function noteServerTime({ headers }: Response): void {
  const difference = Date.parse(headers.get('Date') ?? '') - Date.now()
  skew = Math.abs(difference) > TOLERANCE_MS ? difference : 0
}

export const serverNow = (): Date => new Date(Date.now() + skew)
