export const CLIENT_AUTHS = ['basic', 'post', 'none'] as const

/** The OpenID Connect provider, and how this server is known to it. */
export interface Provider {
  /** As it was given. A slash more or less makes another issuer. */
  issuer: string
  name: string
  clientId: string
  /** Empty when `clientAuth` is `none`. */
  clientSecret: string
  clientAuth: (typeof CLIENT_AUTHS)[number]
  /** Whether anyone whom it admits may have an account. */
  signup: boolean
}

/** Someone for whom the provider vouches. They are their issuer and subject, and nothing else. */
export interface Person {
  issuer: string
  subject: string
  /** What they go by there, best first. Anyone may claim these, so they only label and suggest. */
  names: string[]
}

/** The provider's account that a user can sign in with. */
export interface LinkedIdentity {
  issuer: string
  label: string
}

/** A link that leads to the provider. */
export interface ProviderLink {
  name: string
  href: string
}

/** What a page offers to someone who is not signed in. */
export interface WaysIn {
  password: boolean
  provider?: ProviderLink
}

/** What a user has yet to do before they may set a password or delete their account. */
export type Proof = 'password' | 'provider' | 'given' | 'impossible'

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/

export function isIssuer(text: string): boolean {
  if (!/^https?:\/\/[^/?#@\s]+(\/[^?#\s]*)?$/i.test(text) || !URL.canParse(text)) return false
  const { protocol, hostname } = new URL(text)
  return protocol === 'https:' || LOOPBACK.test(hostname)
}
