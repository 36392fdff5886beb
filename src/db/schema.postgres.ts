import { sql } from 'drizzle-orm'
import {
  bigint,
  boolean,
  customType,
  doublePrecision,
  index,
  integer,
  pgTable,
  primaryKey,
  uniqueIndex,
} from 'drizzle-orm/pg-core'
import type { ChangeType } from '@/model/activity'
import type { ChannelKind, ChannelState } from '@/model/channel'
import type { ListLayout, Role, Sort } from '@/model/list'
import type { Priority, RepeatFrom } from '@/model/todo/todo'
import type { DateOrder, Theme, TimeFormat, WeekStart } from '@/model/user'

// The twin of schema.sqlite.ts, which explains the columns. A test holds the two equal.

/** Sorts by bytes, as SQLite does, whatever the server's locale. */
const text = customType<{ data: string }>({ dataType: () => 'text COLLATE "C"' })
const bytes = customType<{ data: Buffer }>({ dataType: () => 'bytea' })
const flag = (name: string) => boolean(name).notNull()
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

export const users = pgTable(
  'users',
  {
    id: text('id').primaryKey(),
    username: text('username'),
    usernameKey: text('username_key'),
    passwordHash: text('password_hash'),
    admin: flag('admin'),
    disabled: flag('disabled'),
    inboxId: text('inbox_id').notNull(),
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

export const credentials = pgTable(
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
    confirmedAt: text('confirmed_at'),
  },
  (t) => [uniqueIndex('credentials_by_hash').on(t.hash), index('credentials_by_user').on(t.userId)],
)

export const identities = pgTable(
  'identities',
  {
    userId: userId().primaryKey(),
    issuer: text('issuer').notNull(),
    subject: text('subject').notNull(),
    label: text('label').notNull(),
  },
  (t) => [uniqueIndex('identities_by_subject').on(t.issuer, t.subject)],
)

export const signInAttempts = pgTable(
  'sign_in_attempts',
  {
    id: text('id').primaryKey(),
    key: text('key').notNull(),
    createdAt: text('created_at').notNull(),
  },
  (t) => [index('sign_in_attempts_by_key').on(t.key, t.createdAt)],
)

export const lists = pgTable('lists', {
  id: text('id').primaryKey(),
  name: text('name').notNull(),
  inbox: flag('inbox'),
  members: integer('members').notNull(),
  open: integer('open').notNull(),
  done: integer('done').notNull(),
  past: integer('past').notNull().default(0),
  version: integer('version').notNull(),
  loggedAfter: integer('logged_after').notNull().default(0),
  createdAt: text('created_at').notNull(),
  deletedAt: bigint('deleted_at', { mode: 'number' }),
})

export const memberships = pgTable(
  'memberships',
  {
    userId: userId(),
    listId: listId(),
    role: text('role').$type<Role>().notNull(),
    order: doublePrecision('position').notNull(),
    sort: text('sort').$type<Sort>().notNull(),
    muted: flag('muted').default(false),
    /** The ids of the sections that the member has folded, with spaces between. */
    folded: text('folded').notNull().default(''),
    layout: text('layout').$type<ListLayout>().notNull().default('list'),
    /** What the member's calendar apps chose for the list: its address, colour and place. */
    davPath: text('dav_path'),
    davColor: text('dav_color'),
    davOrder: integer('dav_order'),
    joinedAt: bigint('joined_at', { mode: 'number' }).notNull().default(0),
  },
  (t) => [primaryKey({ columns: [t.userId, t.listId] }), index('memberships_by_list').on(t.listId)],
)

export const invites = pgTable(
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

export const sections = pgTable(
  'sections',
  {
    id: text('id').primaryKey(),
    listId: listId(),
    name: text('name').notNull(),
    order: doublePrecision('position').notNull(),
    createdAt: text('created_at').notNull(),
    deletedAt: text('deleted_at'),
  },
  (t) => [index('sections_by_list').on(t.listId, t.order, t.id)],
)

export const todos = pgTable(
  'todos',
  {
    id: text('id').primaryKey(),
    listId: listId(),
    parentId: text('parent_id'),
    done: integer('done').notNull(),
    deletedAt: bigint('deleted_at', { mode: 'number' }),
    dueKey: text('due_key').notNull(),
    priorityKey: integer('priority_key').notNull().default(3),
    order: doublePrecision('position').notNull(),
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
    // Unlike SQLite's, it leaves out `search`, which can be longer than an index entry may be.
    index('todos_by_due').on(t.listId, t.done, t.dueKey, t.order, t.id).where(sql`deleted_at is null`),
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
    // `search` begins with the title.
    index('todos_reopenable')
      .on(t.listId, sql`substr(search, 1, 60)`)
      .where(sql`deleted_at is null and done = 1 and parent_id is null and repeat is null`),
    index('todos_trashed').on(t.listId, t.deletedAt, t.id).where(sql`deleted_at is not null`),
  ],
)

export const facets = pgTable(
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

export const comments = pgTable(
  'comments',
  {
    id: text('id').primaryKey(),
    todoId: todoId(),
    userId: text('user_id').references(() => users.id, { onDelete: 'set null' }),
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

export const files = pgTable(
  'files',
  {
    id: text('id').primaryKey(),
    userId: text('user_id').references(() => users.id, { onDelete: 'set null' }),
    size: integer('size').notNull(),
    imageType: text('image_type'),
    /** Until then it is kept though nothing has it, as it is on its way. Null once it has been attached. */
    heldUntil: text('held_until'),
    createdAt: text('created_at').notNull(),
  },
  (t) => [index('files_by_user').on(t.userId)],
)

export const fileParts = pgTable(
  'file_parts',
  {
    fileId: fileId(),
    position: integer('position').notNull(),
    bytes: bytes('bytes').notNull(),
  },
  (t) => [primaryKey({ columns: [t.fileId, t.position] })],
)

export const attachments = pgTable(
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

export const savedSearches = pgTable(
  'saved_searches',
  {
    id: text('id').primaryKey(),
    userId: userId(),
    name: text('name').notNull(),
    query: text('query').notNull(),
    createdAt: text('created_at').notNull(),
    deletedAt: text('deleted_at'),
  },
  (t) => [index('saved_searches_by_user').on(t.userId, t.id)],
)

export const channels = pgTable(
  'channels',
  {
    id: text('id').primaryKey(),
    userId: userId(),
    kind: text('kind').$type<ChannelKind>().notNull(),
    destination: text('destination').notNull(),
    credentialId: text('credential_id').references(() => credentials.id, { onDelete: 'cascade' }),
    state: text('state').$type<ChannelState>().notNull(),
    origin: text('origin').notNull(),
    lastResult: text('last_result'),
    lastTriedAt: text('last_tried_at'),
    activeSince: text('active_since').notNull(),
    createdAt: text('created_at').notNull(),
  },
  (t) => [index('channels_by_user').on(t.userId), index('channels_by_credential').on(t.credentialId)],
)

export const deliveries = pgTable(
  'deliveries',
  {
    id: text('id').primaryKey(),
    channelId: text('channel_id')
      .notNull()
      .references(() => channels.id, { onDelete: 'cascade' }),
    notification: text('notification').notNull(),
    attempts: integer('attempts').notNull(),
    dueAt: text('due_at').notNull(),
    createdAt: text('created_at').notNull(),
  },
  (t) => [index('deliveries_by_due').on(t.dueAt), index('deliveries_by_channel').on(t.channelId, t.dueAt)],
)

export const alarms = pgTable(
  'alarms',
  {
    todoId: todoId(),
    userId: userId(),
    key: text('key').notNull(),
    at: text('at').notNull(),
    rung: flag('rung'),
  },
  (t) => [
    primaryKey({ columns: [t.todoId, t.userId, t.key] }),
    index('alarms_by_time').on(t.rung, t.at),
    index('alarms_by_user').on(t.userId, t.rung, t.at),
  ],
)

export const logCursors = pgTable(
  'log_cursors',
  {
    userId: userId(),
    listId: listId(),
    version: integer('version').notNull(),
    basis: text('basis').notNull(),
    plannedTo: text('planned_to'),
    since: text('since').notNull(),
  },
  (t) => [primaryKey({ columns: [t.userId, t.listId] }), index('log_cursors_by_list').on(t.listId)],
)

export const summaries = pgTable('summaries', {
  userId: userId().primaryKey(),
  basis: text('basis').notNull(),
  at: text('at').notNull(),
  lastDate: text('last_date'),
})

export const undos = pgTable(
  'undos',
  {
    id: text('id').primaryKey(),
    userId: userId(),
    partOf: text('part_of'),
    steps: text('steps').notNull(),
    createdAt: text('created_at').notNull(),
  },
  (t) => [index('undos_by_whole').on(t.partOf).where(sql`part_of is not null`)],
)

export const receipts = pgTable(
  'receipts',
  {
    userId: userId(),
    key: text('key').notNull(),
    createdAt: text('created_at').notNull(),
  },
  (t) => [primaryKey({ columns: [t.userId, t.key] })],
)

export const imports = pgTable('imports', {
  id: text('id').primaryKey(),
  userId: userId(),
  filename: text('filename').notNull(),
  file: bytes('file'),
  outcome: text('outcome'),
  createdAt: text('created_at').notNull(),
})

export const importParts = pgTable(
  'import_parts',
  {
    importId: text('import_id')
      .notNull()
      .references(() => imports.id, { onDelete: 'cascade' }),
    position: integer('position').notNull(),
    bytes: bytes('bytes').notNull(),
  },
  (t) => [primaryKey({ columns: [t.importId, t.position] })],
)

export const importRuns = pgTable('import_runs', {
  userId: userId().primaryKey(),
  importId: text('import_id').notNull(),
  lease: text('lease').notNull(),
  beats: integer('beats').notNull(),
  done: integer('done').notNull(),
  total: integer('total').notNull(),
})

export const changes = pgTable(
  'changes',
  {
    listId: listId(),
    version: integer('version').notNull(),
    todoId: text('todo_id').notNull(),
    todoVersion: integer('todo_version').notNull(),
    type: text('type').$type<ChangeType>().notNull(),
    userId: text('user_id'),
    fields: text('fields'),
    createdAt: text('created_at').notNull(),
  },
  (t) => [
    primaryKey({ columns: [t.listId, t.version, t.todoId] }),
    index('changes_by_todo').on(t.todoId, t.todoVersion),
  ],
)

export const completions = pgTable(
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

export const resources = pgTable(
  'resources',
  {
    todoId: todoId().primaryKey(),
    uid: text('uid').notNull(),
    text: text('text'),
    timeZone: text('time_zone').notNull(),
    version: integer('version'),
    verbatim: flag('verbatim'),
    parentUid: text('parent_uid'),
    parentId: text('parent_id'),
    carriedVersion: integer('carried_version'),
  },
  (t) => [
    index('resources_by_uid').on(t.uid),
    index('resources_by_parent').on(t.parentUid).where(sql`parent_uid is not null`),
  ],
)

export const resourceNames = pgTable(
  'resource_names',
  {
    todoId: text('todo_id').notNull(),
    name: text('name').notNull(),
    givenIn: text('given_in'),
  },
  (t) => [primaryKey({ columns: [t.todoId, t.name] }), index('resource_names_by_name').on(t.name)],
)

export const jobs = pgTable('jobs', {
  id: text('id').primaryKey(),
  userId: userId(),
  done: integer('done').notNull(),
  total: integer('total').notNull(),
  undo: text('undo'),
  notice: text('notice'),
  updatedAt: text('updated_at').notNull(),
})

export const meta = pgTable('meta', {
  key: text('key').primaryKey(),
  value: text('value').notNull(),
})
