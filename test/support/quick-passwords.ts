import { vi } from 'vitest'

// Most tests sign a few people in, and hashing at full cost would be a third of their time.
// The tests in `test/process/` run the built server, which pays it.
vi.mock('@node-rs/argon2', async (original) => {
  const argon2 = await original<typeof import('@node-rs/argon2')>()
  return { ...argon2, hash: (password: string) => argon2.hash(password, { memoryCost: 64, timeCost: 1 }) }
})
