import { hash, randomBytes } from 'node:crypto'

export const newSecret = (): string => randomBytes(32).toString('base64url')

/** Only this is stored. A secret has 256 random bits, so a fast hash is enough. */
export const hashSecret = (secret: string): string => hash('sha256', secret, 'base64url')
