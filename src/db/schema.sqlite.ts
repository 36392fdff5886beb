import { sql } from 'drizzle-orm'
import {
  blob,
  index,
  integer,
  primaryKey,
  real,
  sqliteTable,
  text,
  uniqueIndex,
} from 'drizzle-orm/sqlite-core'
import type { ChangeType } from '@/model/activity'
import type { ChannelKind, ChannelState } from '@/model/channel'
import type { ListLayout, Role, Sort } from '@/model/list'
import type { Priority, RepeatFrom } from '@/model/todo/todo'
import type { DateOrder, Theme, TimeFormat, WeekStart } from '@/model/user'

// Instants are ISO 8601 text in UTC, except `deleted_at`: the trash sorts by its negative.

const flag = (name: string) => integer(name, { mode: 'boolean' }).notNull()
const userId = () =>
  text('user_id')
    .notNull()
    .references(() => users.id, { onDelete: 'cascade' })
const listId = () =>
  text('list_id')
    .notNull()
    .references(() => lists.id, { onDelete: 'cascade' })
const todoId = () =>
  text('todo_id')
    .notNull()
    .references(() => todos.id, { onDelete: 'cascade' })
const fileId = () =>
  text('file_id')
    .notNull()
    .references(() => files.id, { onDelete: 'cascade' })

export const users = sqliteTable(
  'users',
  {
    id: text('id').primaryKey(),
    username: text('username'),
    /** The username in lower case. */
    usernameKey: text('username_key'),
    passwordHash: text('password_hash'),
    admin: flag('admin'),
    disabled: flag('disabled'),
    inboxId: text('inbox_id').notNull(),
    /** Null follows the server's zone. */
    timeZone: text('time_zone'),
    dateOrder: text('date_order').$type<DateOrder>().notNull(),
    timeFormat: text('time_format').$type<TimeFormat>().notNull(),
    weekStart: text('week_start').$type<WeekStart>().notNull(),
    theme: text('theme').$type<Theme>().notNull(),
    shortcuts: flag('shortcuts'),
    reminderMinutes: integer('reminder_minutes').default(0),
    summaryHour: integer('summary_hour'),
    /** Null until a new user's first browser tells. The default keeps older accounts in English. */
    language: text('language').default('en'),
    version: integer('version').notNull(),
    createdAt: text('created_at').notNull(),
  },
  (t) => [uniqueIndex('users_by_name').on(t.usernameKey)],
)

/** Every secret that stands for a user: sign-in cookies, API tokens, and reset, set-up and feed links. */
export const credentials = sqliteTable(
  'credentials',
  {
    id: text('id').primaryKey(),
    userId: userId(),
    kind: text('kind').$type<'session' | 'token' | 'reset' | 'setup' | 'feed'>().notNull(),
    hash: text('hash').notNull(),
    label: text('label').notNull(),
    readOnly: flag('read_only'),
    createdAt: text('created_at').notNull(),
    usedAt: text('used_at'),
    expiresAt: text('expires_at'),
    /** The one list that a feed shows. */
    listId: text('list_id'),
    /** When the holder of a sign-in last proved who they are, other than by a password. */
    confirmedAt: text('confirmed_at'),
  },
  (t) => [uniqueIndex('credentials_by_hash').on(t.hash), index('credentials_by_user').on(t.userId)],
)

/** The account at an OpenID Connect provider that a user signs in with. */
export const identities = sqliteTable(
  'identities',
  {
    userId: userId().primaryKey(),
    issuer: text('issuer').notNull(),
    subject: text('subject').notNull(),
    /** Their name there, to show in Settings. */
    label: text('label').notNull(),
  },
  (t) => [uniqueIndex('identities_by_subject').on(t.issuer, t.subject)],
)

export const signInAttempts = sqliteTable(
  'sign_in_attempts',
  {
    id: text('id').primaryKey(),
    /** A hash of the username and the address. */
    key: text('key').notNull(),
    createdAt: text('created_at').notNull(),
  },
  (t) => [index('sign_in_attempts_by_key').on(t.key, t.createdAt)],
)

export const lists = sqliteTable('lists', {
  id: text('id').primaryKey(),
  name: text('name').notNull(),
  inbox: flag('inbox'),
  members: integer('members').notNull(),
  open: integer('open').notNull(),
  done: integer('done').notNull(),
  past: integer('past').notNull().default(0),
  version: integer('version').notNull(),
  /** The log has every change to its todos after this version. */
  loggedAfter: integer('logged_after').notNull().default(0),
  createdAt: text('created_at').notNull(),
  deletedAt: integer('deleted_at'),
})

export const memberships = sqliteTable(
  'memberships',
  {
    userId: userId(),
    listId: listId(),
    role: text('role').$type<Role>().notNull(),
    order: real('position').notNull(),
    sort: text('sort').$type<Sort>().notNull(),
    muted: flag('muted').default(false),
    /** The ids of the sections that the member has folded, with spaces between. */
    folded: text('folded').notNull().default(''),
    layout: text('layout').$type<ListLayout>().notNull().default('list'),
    /** What the member's calendar apps chose for the list: its address, colour and place. */
    davPath: text('dav_path'),
    davColor: text('dav_color'),
    davOrder: integer('dav_order'),
    /** In milliseconds since 1970, or 0 if that was not recorded. */
    joinedAt: integer('joined_at').notNull().default(0),
  },
  (t) => [primaryKey({ columns: [t.userId, t.listId] }), index('memberships_by_list').on(t.listId)],
)

export const invites = sqliteTable(
  'invites',
  {
    id: text('id').primaryKey(),
    listId: listId(),
    role: text('role').$type<Exclude<Role, 'owner'>>().notNull(),
    hash: text('hash').notNull(),
    createdAt: text('created_at').notNull(),
    expiresAt: text('expires_at').notNull(),
  },
  (t) => [uniqueIndex('invites_by_hash').on(t.hash), index('invites_by_list').on(t.listId)],
)

export const sections = sqliteTable(
  'sections',
  {
    id: text('id').primaryKey(),
    listId: listId(),
    name: text('name').notNull(),
    order: real('position').notNull(),
    createdAt: text('created_at').notNull(),
    /** It is kept for as long as an Undo can bring it back. */
    deletedAt: text('deleted_at'),
  },
  (t) => [index('sections_by_list').on(t.listId, t.order, t.id)],
)

export const todos = sqliteTable(
  'todos',
  {
    id: text('id').primaryKey(),
    listId: listId(),
    parentId: text('parent_id'),
    // `done`, the two keys, `tags` and `search` are derived, and stand early because scans read them.
    done: integer('done').notNull(),
    deletedAt: integer('deleted_at'),
    dueKey: text('due_key').notNull(),
    priorityKey: integer('priority_key').notNull().default(3),
    order: real('position').notNull(),
    /** With a space before and after each, so that LIKE finds a whole tag. */
    tags: text('tags').notNull(),
    search: text('search').notNull(),
    title: text('title').notNull(),
    dueDate: text('due_date'),
    dueTime: text('due_time'),
    repeat: text('repeat'),
    repeatFrom: text('repeat_from').$type<RepeatFrom>().notNull(),
    repeatStart: text('repeat_start'),
    movedFrom: text('moved_from'),
    successorId: text('successor_id'),
    priority: text('priority').$type<Priority>(),
    assigneeId: text('assignee_id'),
    completedAt: text('completed_at'),
    completedBy: text('completed_by'),
    subtasks: integer('subtasks').notNull(),
    subtasksDone: integer('subtasks_done').notNull(),
    deletedWith: text('deleted_with'),
    importId: text('import_id'),
    importKey: text('import_key'),
    version: integer('version').notNull(),
    createdAt: text('created_at').notNull(),
    updatedAt: text('updated_at').notNull(),
    notes: text('notes').notNull(),
    startDate: text('start_date'),
    sectionId: text('section_id'),
    rotate: flag('rotate').default(false),
    /** JSON: `Reminder[]`. */
    reminders: text('reminders'),
    comments: integer('comments').notNull().default(0),
    attachments: integer('attachments').notNull().default(0),
    uploads: integer('uploads').notNull().default(0),
  },
  (t) => [
    index('todos_by_list').on(t.listId, t.order, t.id),
    index('todos_shown')
      .on(t.listId, t.done, t.order, t.id)
      .where(sql`deleted_at is null and parent_id is null`),
    // With `search` in it, a search reads this index alone, and not the rows.
    index('todos_by_due')
      .on(t.listId, t.done, t.dueKey, t.order, t.id, t.search)
      .where(sql`deleted_at is null`),
    index('todos_in_section')
      .on(t.listId, t.sectionId, t.done, t.order, t.id)
      .where(sql`deleted_at is null and parent_id is null`),
    index('todos_in_section_by_due')
      .on(t.listId, t.sectionId, t.done, t.dueKey, t.order, t.id)
      .where(sql`deleted_at is null and parent_id is null`),
    index('todos_in_section_by_priority')
      .on(t.listId, t.sectionId, t.done, t.priorityKey, t.order, t.id)
      .where(sql`deleted_at is null and parent_id is null`),
    index('todos_by_start')
      .on(t.listId, t.done, t.startDate, t.order, t.id)
      .where(sql`deleted_at is null and start_date is not null`),
    index('todos_started')
      .on(t.listId, t.done, t.dueKey, t.order, t.id, t.startDate)
      .where(sql`deleted_at is null and start_date is not null`),
    index('todos_reminding')
      .on(t.listId, t.id)
      .where(sql`deleted_at is null and done = 0 and (due_time is not null or reminders is not null)`),
    index('todos_by_parent').on(t.parentId).where(sql`parent_id is not null`),
    index('todos_by_successor').on(t.successorId).where(sql`successor_id is not null`),
    index('todos_by_priority')
      .on(t.listId, t.done, t.priorityKey, t.order, t.id)
      .where(sql`deleted_at is null and parent_id is null`),
    index('todos_by_assignee')
      .on(t.assigneeId, t.done, t.dueKey, t.order, t.id)
      .where(sql`assignee_id is not null`),
    index('todos_subtasks')
      .on(t.listId, t.done, t.order, t.id)
      .where(sql`deleted_at is null and parent_id is not null`),
    index('todos_completed')
      .on(t.listId, t.completedAt, t.id, t.deletedAt)
      .where(sql`completed_at is not null`),
    index('todos_repeating')
      .on(t.listId, t.done, t.dueKey, t.order, t.id)
      .where(sql`deleted_at is null and repeat is not null and successor_id is null`),
    // `search` begins with the title. drizzle-kit splits this at its commas, so its migration is mended by hand.
    index('todos_reopenable')
      .on(t.listId, sql`substr(search, 1, 60)`)
      .where(sql`deleted_at is null and done = 1 and parent_id is null and repeat is null`),
    index('todos_trashed').on(t.listId, t.deletedAt, t.id).where(sql`deleted_at is not null`),
  ],
)

/** Running counts of open todos by due date, tag and assignee, so that no page has to count rows. */
export const facets = sqliteTable(
  'facets',
  {
    listId: listId(),
    /** `due` goes by the start date where there is one, and `span` by both dates of such a todo. */
    kind: text('kind').$type<'due' | 'span' | 'tag' | 'assignee'>().notNull(),
    value: text('value').notNull(),
    count: integer('count').notNull(),
  },
  (t) => [primaryKey({ columns: [t.listId, t.kind, t.value] })],
)

export const comments = sqliteTable(
  'comments',
  {
    id: text('id').primaryKey(),
    todoId: todoId(),
    /** Null once the account has gone, and for an imported comment by someone else. */
    userId: text('user_id').references(() => users.id, { onDelete: 'set null' }),
    /** The name that an imported file gave. */
    author: text('author'),
    text: text('text').notNull(),
    createdAt: text('created_at').notNull(),
    editedAt: text('edited_at'),
    deletedAt: text('deleted_at'),
  },
  (t) => [
    index('comments_by_todo').on(t.todoId, t.createdAt, t.id),
    index('comments_by_user').on(t.userId),
    index('comments_deleted').on(t.deletedAt).where(sql`${t.deletedAt} is not null`),
  ],
)

/** An uploaded file. Any number of attachments share it, and it goes with the last of them. */
export const files = sqliteTable(
  'files',
  {
    id: text('id').primaryKey(),
    /** Whose quota it counts towards. */
    userId: text('user_id').references(() => users.id, { onDelete: 'set null' }),
    size: integer('size').notNull(),
    /** The media type, if its content shows it to be a picture. */
    imageType: text('image_type'),
    /** Until then it is kept though nothing has it, as it is on its way. Null once it has been attached. */
    heldUntil: text('held_until'),
    createdAt: text('created_at').notNull(),
  },
  (t) => [index('files_by_user').on(t.userId)],
)

export const fileParts = sqliteTable(
  'file_parts',
  {
    fileId: fileId(),
    position: integer('position').notNull(),
    bytes: blob('bytes', { mode: 'buffer' }).notNull(),
  },
  (t) => [primaryKey({ columns: [t.fileId, t.position] })],
)

export const attachments = sqliteTable(
  'attachments',
  {
    id: text('id').primaryKey(),
    todoId: todoId(),
    fileId: fileId(),
    filename: text('filename').notNull(),
    createdAt: text('created_at').notNull(),
    deletedAt: text('deleted_at'),
  },
  (t) => [index('attachments_by_todo').on(t.todoId, t.id), index('attachments_by_file').on(t.fileId)],
)

export const savedSearches = sqliteTable(
  'saved_searches',
  {
    id: text('id').primaryKey(),
    userId: userId(),
    name: text('name').notNull(),
    /** The query string of the search page. */
    query: text('query').notNull(),
    createdAt: text('created_at').notNull(),
    deletedAt: text('deleted_at'),
  },
  (t) => [index('saved_searches_by_user').on(t.userId, t.id)],
)

/** Somewhere that a user is notified. */
export const channels = sqliteTable(
  'channels',
  {
    id: text('id').primaryKey(),
    userId: userId(),
    kind: text('kind').$type<ChannelKind>().notNull(),
    /** JSON: its `Destination`, secrets included. */
    destination: text('destination').notNull(),
    /** The sign-in that a push channel ends with. */
    credentialId: text('credential_id').references(() => credentials.id, { onDelete: 'cascade' }),
    state: text('state').$type<ChannelState>().notNull(),
    /** The address that the user had Tickbox at, for links where there is no `PUBLIC_URL`. */
    origin: text('origin').notNull(),
    /** JSON: a `Message`. */
    lastResult: text('last_result'),
    lastTriedAt: text('last_tried_at'),
    /** When it was last switched on. It is sent nothing from before then. */
    activeSince: text('active_since').notNull(),
    createdAt: text('created_at').notNull(),
  },
  (t) => [index('channels_by_user').on(t.userId), index('channels_by_credential').on(t.credentialId)],
)

/** A notification on its way to one channel. */
export const deliveries = sqliteTable(
  'deliveries',
  {
    id: text('id').primaryKey(),
    channelId: text('channel_id')
      .notNull()
      .references(() => channels.id, { onDelete: 'cascade' }),
    /** JSON: its `Notification`. */
    notification: text('notification').notNull(),
    attempts: integer('attempts').notNull(),
    /** When to try it. A process claims it by moving this on, which is its lease. */
    dueAt: text('due_at').notNull(),
    createdAt: text('created_at').notNull(),
  },
  (t) => [index('deliveries_by_due').on(t.dueAt), index('deliveries_by_channel').on(t.channelId, t.dueAt)],
)

/** When a user is to be reminded of a todo. It is worked out from the change log, for users with a channel. */
export const alarms = sqliteTable(
  'alarms',
  {
    todoId: todoId(),
    userId: userId(),
    /** Names the reminder in a way that no time zone alters. */
    key: text('key').notNull(),
    at: text('at').notNull(),
    /** One that has rung is kept for a while, so that a change of zone cannot bring it round again. */
    rung: flag('rung'),
  },
  (t) => [
    primaryKey({ columns: [t.todoId, t.userId, t.key] }),
    index('alarms_by_time').on(t.rung, t.at),
    index('alarms_by_user').on(t.userId, t.rung, t.at),
  ],
)

/** How far a list's change log has been read for a member's notifications. */
export const logCursors = sqliteTable(
  'log_cursors',
  {
    userId: userId(),
    listId: listId(),
    version: integer('version').notNull(),
    /** The member's settings that their alarms were worked out from. */
    basis: text('basis').notNull(),
    /** While all of the list's alarms are being worked out again: the last todo done. */
    plannedTo: text('planned_to'),
    /** No alarm is set for this instant or an earlier one. */
    since: text('since').notNull(),
  },
  (t) => [primaryKey({ columns: [t.userId, t.listId] }), index('log_cursors_by_list').on(t.listId)],
)

/** A user's next morning summary. */
export const summaries = sqliteTable('summaries', {
  userId: userId().primaryKey(),
  /** The hour and zone that `at` was worked out from. */
  basis: text('basis').notNull(),
  at: text('at').notNull(),
  /** The day of the last one, on the user's calendar. */
  lastDate: text('last_date'),
})

export const undos = sqliteTable(
  'undos',
  {
    id: text('id').primaryKey(),
    userId: userId(),
    /** A change that was made in slices has a row for each. The later ones name the first. */
    partOf: text('part_of'),
    /** JSON: for each todo, the changed fields before and after. */
    steps: text('steps').notNull(),
    createdAt: text('created_at').notNull(),
  },
  (t) => [index('undos_by_whole').on(t.partOf).where(sql`part_of is not null`)],
)

/** The idempotency keys of changes already made, so that a replayed one takes effect once. */
export const receipts = sqliteTable(
  'receipts',
  {
    userId: userId(),
    key: text('key').notNull(),
    createdAt: text('created_at').notNull(),
  },
  (t) => [primaryKey({ columns: [t.userId, t.key] })],
)

/** An uploaded file between its preview and its import, and afterwards what undoing the import needs. */
export const imports = sqliteTable('imports', {
  id: text('id').primaryKey(),
  userId: userId(),
  filename: text('filename').notNull(),
  /** Only of an upload from before there were `import_parts`. */
  file: blob('file', { mode: 'buffer' }),
  /** JSON: its `Stage`. Null until the file is stored. */
  outcome: text('outcome'),
  createdAt: text('created_at').notNull(),
})

/** An uploaded file, gzipped, in parts that are each a short write. */
export const importParts = sqliteTable(
  'import_parts',
  {
    importId: text('import_id')
      .notNull()
      .references(() => imports.id, { onDelete: 'cascade' }),
    position: integer('position').notNull(),
    bytes: blob('bytes', { mode: 'buffer' }).notNull(),
  },
  (t) => [primaryKey({ columns: [t.importId, t.position] })],
)

/** The import that a user is making or undoing, and the lease of the process that does the work. */
export const importRuns = sqliteTable('import_runs', {
  userId: userId().primaryKey(),
  importId: text('import_id').notNull(),
  lease: text('lease').notNull(),
  /** Goes up with every write, for as long as that process lives. */
  beats: integer('beats').notNull(),
  done: integer('done').notNull(),
  total: integer('total').notNull(),
})

/** The change log: a row for each todo that a version of a list changed. */
export const changes = sqliteTable(
  'changes',
  {
    listId: listId(),
    version: integer('version').notNull(),
    todoId: text('todo_id').notNull(),
    /** Orders one todo's rows, across the lists that it has been in. */
    todoVersion: integer('todo_version').notNull(),
    type: text('type').$type<ChangeType>().notNull(),
    /** Null for the server's own doing, and once the todo has been destroyed. */
    userId: text('user_id'),
    /** JSON: `FieldChanges`. */
    fields: text('fields'),
    createdAt: text('created_at').notNull(),
  },
  (t) => [
    primaryKey({ columns: [t.listId, t.version, t.todoId] }),
    index('changes_by_todo').on(t.todoId, t.todoVersion),
  ],
)

/** The log's lasting part: each tick that stands, in the list where it was made. It can outlive its todo. */
export const completions = sqliteTable(
  'completions',
  {
    todoId: text('todo_id').primaryKey(),
    listId: listId(),
    userId: text('user_id'),
    title: text('title').notNull(),
    successorId: text('successor_id'),
    completedAt: text('completed_at').notNull(),
  },
  (t) => [
    index('completions_by_list').on(t.listId, t.completedAt, t.todoId, t.userId),
    index('completions_by_successor').on(t.successorId).where(sql`successor_id is not null`),
  ],
)

/** What a CalDAV client last uploaded for a todo. */
export const resources = sqliteTable(
  'resources',
  {
    todoId: todoId().primaryKey(),
    uid: text('uid').notNull(),
    text: text('text'),
    /** The zone that the text's times were read in. */
    timeZone: text('time_zone').notNull(),
    /** The todo's version when the text came. Null if it is inherited from an earlier occurrence. */
    version: integer('version'),
    /** Whether the text is served as it is, while the todo stays at that version. */
    verbatim: flag('verbatim'),
    /** The parent that the text names, and the one that the todo got for it. */
    parentUid: text('parent_uid'),
    parentId: text('parent_id'),
    /** The todo's version after a client moved its parent, which that client has yet to repeat for it. */
    carriedVersion: integer('carried_version'),
  },
  (t) => [
    index('resources_by_uid').on(t.uid),
    index('resources_by_parent').on(t.parentUid).where(sql`parent_uid is not null`),
  ],
)

/** The names that clients gave a todo. They outlive it, for as long as the change log tells of it. */
export const resourceNames = sqliteTable(
  'resource_names',
  {
    todoId: text('todo_id').notNull(),
    name: text('name').notNull(),
    /** The list in which it got the name. Null once it has another. */
    givenIn: text('given_in'),
  },
  (t) => [primaryKey({ columns: [t.todoId, t.name] }), index('resource_names_by_name').on(t.name)],
)

/** Work that has outlasted its request, so that any process can show how far it is. */
export const jobs = sqliteTable('jobs', {
  id: text('id').primaryKey(),
  userId: userId(),
  done: integer('done').notNull(),
  total: integer('total').notNull(),
  /** Where to post to take back what it has done so far. */
  undo: text('undo'),
  /** JSON, once it has ended: what to tell the user. */
  notice: text('notice'),
  updatedAt: text('updated_at').notNull(),
})

/** Facts about the database as a whole, such as its epoch. */
export const meta = sqliteTable('meta', {
  key: text('key').primaryKey(),
  value: text('value').notNull(),
})
