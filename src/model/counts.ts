/** The sidebar folds away the tags after these. */
export const SIDEBAR_TAGS = 20

export interface TagCount {
  name: string
  count: number
}

/** Counts of open todos across all of a user's lists. */
export interface Counts {
  today: number
  assigned: number
  tags: TagCount[]
}

/** The counts that a change moved, as they now are. */
export interface CountChanges extends Partial<Counts> {
  /** Given when the sidebar may have gained or lost a tag. */
  firstTags?: TagCount[]
}

/** One more than the sidebar shows, which tells whether any are folded away. */
export const firstTagsOf = (tags: TagCount[]): TagCount[] => tags.slice(0, SIDEBAR_TAGS + 1)

/** For a caller that cannot tell which counts moved. */
export function everyCount({ today, assigned, tags }: Counts): CountChanges {
  return { today, assigned, firstTags: firstTagsOf(tags) }
}
