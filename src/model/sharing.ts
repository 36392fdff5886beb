import type { Role } from './list'

export interface Invite {
  id: string
  role: Exclude<Role, 'owner'>
  expiresAt: string
}

export const PERIODS = ['week', 'month'] as const
export type Period = (typeof PERIODS)[number]

export interface Score {
  userId: string
  username: string | null
  completed: number
}

/** Ties share a rank, and the ranks that they fill are skipped: 1, 1, 3. */
export const rankOf = (score: Score, scores: Score[]): number =>
  scores.filter((other) => other.completed > score.completed).length + 1
