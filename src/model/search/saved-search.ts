/** A search that a user keeps under a name. It is theirs alone. */
export interface SavedSearch {
  id: string
  name: string
  /** The query string of the search page. */
  query: string
}
