import type { MessageKey } from '@/i18n/message'

export const EXPORT_FORMATS = ['json', 'zip', 'csv', 'xlsx', 'todotxt', 'ics'] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]
/** A zip is the JSON with the attached files beside it. The text of `xlsx` is its one sheet. */
export type TextFormat = Exclude<ExportFormat, 'zip'>

export const FILE_TYPES: Record<ExportFormat, { mediaType: string; extension: string }> = {
  json: { mediaType: 'application/json; charset=utf-8', extension: 'json' },
  zip: { mediaType: 'application/zip', extension: 'zip' },
  csv: { mediaType: 'text/csv; charset=utf-8', extension: 'csv' },
  xlsx: { mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', extension: 'xlsx' },
  todotxt: { mediaType: 'text/plain; charset=utf-8', extension: 'txt' },
  ics: { mediaType: 'text/calendar; charset=utf-8', extension: 'ics' },
}

export const FORMAT_NAMES = {
  json: 'import.formats.json',
  csv: 'import.formats.csv',
  xlsx: 'import.formats.xlsx',
  todotxt: 'import.formats.todotxt',
  ics: 'import.formats.ics',
  markdown: 'import.formats.markdown',
  obsidian: 'import.formats.obsidian',
  logseq: 'import.formats.logseq',
  org: 'import.formats.org',
  taskpaper: 'import.formats.taskpaper',
  todoist: 'import.formats.todoist',
  'microsoft-todo': 'import.formats.microsoftTodo',
  trello: 'import.formats.trello',
  vikunja: 'import.formats.vikunja',
  'tasks-org': 'import.formats.tasksOrg',
  'google-keep': 'import.formats.googleKeep',
  'remember-the-milk': 'import.formats.rememberTheMilk',
  ticktick: 'import.formats.ticktick',
  outlook: 'import.formats.outlook',
  asana: 'import.formats.asana',
  notion: 'import.formats.notion',
  omnifocus: 'import.formats.omnifocus',
  taskwarrior: 'import.formats.taskwarrior',
  'google-tasks': 'import.formats.googleTasks',
} satisfies Record<string, MessageKey>
export type ImportFormat = keyof typeof FORMAT_NAMES
