import { newSecret } from '@/db/secrets'

// Local mode never needs Argon2, so it is loaded on first use. Its defaults are Argon2id, 19 MiB, 2 passes.
const argon2 = (): Promise<typeof import('@node-rs/argon2')> => import('@node-rs/argon2')

let decoy: Promise<string> | undefined

export async function hashPassword(password: string): Promise<string> {
  return (await argon2()).hash(password.normalize('NFKC'))
}

/** Takes as long without a hash as with one, so the time does not tell whether a name exists. */
export async function isPassword(password: string, hash: string | null | undefined): Promise<boolean> {
  decoy ??= hashPassword(newSecret())
  const fallback = await decoy
  return (await argon2()).verify(hash ?? fallback, password.normalize('NFKC'))
}
