/** Counts of open todos across all of a user's lists. */
export interface Counts {
  today: number
  assigned: number
  tags: { name: string; count: number }[]
}
