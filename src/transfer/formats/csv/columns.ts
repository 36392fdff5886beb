import { fold } from '@/model/text'

// The usual names of each column, best first, without case, accents or spaces.
const NAMES = {
  title: `title task taskname tasktitle todo todoitem tasks todos actionitem chore titel aufgabe titre tache titulo
    tarea tarefa titolo taak zadanie задача 任务 タスク name subject summary item action activity content text what
    taskdescription description nom nombre nome naam betreff`,
  notes: `notes note description taskdescription details content comments comment body remarks memo notizen notiz
    beschreibung notas descripcion notities`,
  due: `duedate due dueon dueby dueat deadline datedue targetdate date when enddate fallig falligam falligkeit
    falligkeitsdatum termin datum echeance datelimite fechalimite vencimiento fecha prazo scadenza срок`,
  time: 'duetime time uhrzeit heure hora',
  done: `done completed complete isdone iscompleted finished checked status state erledigt fait termine statut hecho
    completado estado stato klaar статус percentcomplete percentdone`,
  completedAt:
    'completedat completedon completeddate completiondate datecompleted completedtime donedate completed',
  completer: 'completedby',
  createdAt: 'createdat created createdon createddate creationdate datecreated createdtime',
  updatedAt: 'updatedat updated lastmodified modified',
  priority: 'priority prio importance prioritat priorite prioridad priorita prioriteit приоритет',
  tags: 'tags tag labels label categories category context contexts kategorie etiquetas',
  list: 'list listname tasklist project projectname projects liste projekt projet lista proyecto',
  repeat: 'repeat repeats recurrence recurring rrule frequency wiederholung',
  repeatFrom: 'repeatfrom',
  repeatStart: 'repeatstart',
  movedFrom: 'movedfrom',
  id: 'id taskid uid uuid',
  parent: 'parentid parent parenttask parenttaskid parentitem',
  section: 'section sectionname sectioncolumn columnname bucket bucketname abschnitt seccion',
  start:
    'startdate start starts starton startson deferdate deferuntil startdatum beginntam datededebut fechadeinicio',
  reminder: 'remindat reminderat',
}

export type Field = keyof typeof NAMES
export type Columns = Partial<Record<Field, number>>

// Object.entries forgets which keys there are.
const FIELDS = Object.entries(NAMES).map(([field, names]) => [field as Field, names.split(/\s+/)] as const)

/** Tables of people or products have these too, so alone they do not make a table of todos. */
const VAGUE_TITLE =
  /^(name|subject|summary|item|action|activity|content|text|description|nom|nombre|nome|naam)$/
const TELLING: Field[] = ['notes', 'due', 'done', 'priority', 'tags', 'list', 'repeat', 'completedAt']

export const plainName = (cell: string): string =>
  fold(cell.slice(0, 100))
    .replace('%', 'percent')
    .replace(/\(.*\)/, '')
    .replace(/[^\p{L}\p{N}]/gu, '')

export function findColumns(names: string[]): Columns {
  const columns: Columns = {}
  const free: (string | null)[] = [...names]
  for (const [field, usual] of FIELDS) {
    const index = usual.map((name) => free.indexOf(fold(name))).find((at) => at !== -1)
    if (index === undefined) continue
    columns[field] = index
    free[index] = null
  }
  return columns
}

/** 2 for a header of todos, 1 for a row that only names a title, and 0 for any other. */
export function headerStrength(names: string[]): number {
  const columns = findColumns(names)
  if (columns.title === undefined) return 0
  if (TELLING.some((field) => field in columns) || (names.includes('type') && names.includes('content')))
    return 2
  return VAGUE_TITLE.test(names[columns.title] ?? '') ? 0 : 1
}
