import { msg } from '@/i18n/message'
import { type FieldErrors, Invalid } from './errors'
import { isLongerThan } from './text'

export const SHORTEST_PASSWORD = 8
const LONGEST_PASSWORD = 1_000

export const SIGNUPS = ['invite', 'open', 'closed'] as const
export type Signup = (typeof SIGNUPS)[number]

export interface Login {
  username: string
  password: string
}

/** A user as the admin sees them. */
export interface Account {
  id: string
  username: string | null
  admin: boolean
  disabled: boolean
  createdAt: string
}

/** A signed-in device or an API token, without its secret. */
export interface Credential {
  id: string
  label: string
  readOnly: boolean
  /** The one list that a feed shows. */
  listId: string | null
  createdAt: string
  usedAt: string | null
}

export const usernameKey = (username: string): string => username.trim().normalize('NFKC').toLowerCase()

export function checkedLogin({ username, password }: Login): Login {
  const name = username.trim().normalize('NFC')
  const problems = { ...usernameProblem(name), ...passwordProblem(password) }
  if (Object.keys(problems).length > 0) throw new Invalid(problems)
  return { username: name, password }
}

/** The first of these names that can be made into a username, with room left for a suffix. */
export function usernameFrom(names: string[]): string {
  return names.map(asUsername).find((name) => !usernameProblem(name)) ?? 'user'
}

function asUsername(name: string): string {
  const allowed = name
    .trim()
    .replace(/\s+/g, '-')
    .replace(/[^\p{L}\p{M}\p{N}._@+-]|\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/^[^\p{L}\p{N}]+/u, '')
  return [...allowed.normalize('NFC')].slice(0, 56).join('')
}

export function checkPassword(password: string): void {
  const problem = passwordProblem(password)
  if (problem) throw new Invalid(problem)
}

/** No spaces, so that `@name` in quick add has a clear end. */
function usernameProblem(username: string): FieldErrors | undefined {
  // Some letters and marks are invisible, and would let one name pass for another.
  const isVisible = !/\p{Default_Ignorable_Code_Point}/u.test(username)
  if (isVisible && /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._@+-]{0,63}$/u.test(username)) return undefined
  return {
    username: msg('refusals.account.username'),
  }
}

function passwordProblem(password: string): FieldErrors | undefined {
  if (!isLongerThan(password, SHORTEST_PASSWORD - 1)) {
    return { password: msg('refusals.account.passwordTooShort', { count: SHORTEST_PASSWORD }) }
  }
  if (password.length > LONGEST_PASSWORD)
    return { password: msg('refusals.account.passwordTooLong', { count: LONGEST_PASSWORD }) }
  return undefined
}
