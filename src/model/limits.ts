export const LIMITS = {
  title: 1_000,
  notes: 20_000,
  listName: 200,
  tags: 50,
  tag: 100,
  /** Levels of subtasks below a top-level todo. */
  depth: 5,
  bodyBytes: 1024 * 1024,
  importBytes: 50 * 1024 * 1024,
  importTodos: 200_000,
  trashDays: 30,
  /** How much of each list's change log is kept. */
  logDays: 365,
  logRows: 250_000,
} as const
