let lastTime = 0
let sequence = 0
const pool = new Uint32Array(256)
let used = pool.length

function randomWord(): number {
  if (used === pool.length) {
    // `randomUUID` is missing on plain-HTTP pages, and this is not.
    crypto.getRandomValues(pool)
    used = 0
  }
  return pool[used++] ?? 0
}

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0')

/** A UUIDv7. Ids made in one process sort in the order they were made. */
export function newId(): string {
  const now = Date.now()
  if (now > lastTime || sequence === 0xfff) {
    lastTime = Math.max(now, lastTime + 1)
    sequence = 0
  } else {
    sequence += 1
  }
  const time = hex(lastTime, 12)
  const random = hex(((randomWord() >>> 2) | 0x80000000) >>> 0, 8) + hex(randomWord(), 8)
  return `${time.slice(0, 8)}-${time.slice(8)}-7${hex(sequence, 3)}-${random.slice(0, 4)}-${random.slice(4)}`
}
