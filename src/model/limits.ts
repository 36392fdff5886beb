export const MEGABYTE = 1024 * 1024

export const LIMITS = {
  title: 1_000,
  notes: 20_000,
  comment: 10_000,
  listName: 200,
  searchName: 200,
  /** The words of a saved search, in characters. */
  searchWords: 500,
  tags: 50,
  tag: 100,
  /** Levels of subtasks below a top-level todo. */
  depth: 5,
  // These stop a user from adding more. What is stored or imported may be beyond them, and still works.
  /** Below one top-level todo, at all levels together. */
  subtasks: 2_000,
  /** On one todo. */
  attachments: 100,
  /** On one todo. */
  comments: 1_000,
  todosInList: 1_000_000,
  /** A user's, counting their own in the trash. */
  lists: 5_000,
  /** Different tags on the open todos of a user's lists. */
  distinctTags: 10_000,
  /** In one list. */
  sections: 100,
  members: 200,
  /** A list's, neither used nor expired. */
  invites: 200,
  tokens: 200,
  feeds: 200,
  searches: 100,
  channels: 20,
  /** A user's tests and confirmation mails, in one process. */
  testsInAMinute: 20,
  /** Deliveries to one channel in a minute, in one process. The rest wait. */
  messageRate: 120,
  webhookRate: 12_000,
  /** A further sign-in ends the one that was used longest ago. */
  signIns: 200,
  /** Open event streams and WebSockets, in one process. */
  streamsOfUser: 500,
  streams: 10_000,

  bodyBytes: MEGABYTE,
  importBytes: 50 * MEGABYTE,
  fileBytes: 20 * MEGABYTE,
  importTodos: 200_000,
  /** For a file that the command cannot stream. Node has no longer strings. */
  wholeFileBytes: 500 * MEGABYTE,
  trashDays: 30,
  /** How much of each list's change log is kept. */
  logDays: 365,
  logRows: 250_000,
} as const
