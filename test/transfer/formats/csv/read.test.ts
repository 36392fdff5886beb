import { expect, test } from 'vitest'
import { Ambiguous } from '@/model/transfer/questions'
import { lines, read, shown, titles, warning } from '../../files'

const CLEAN = lines('Task,Due,Done,Shop', 'Crème fraîche – 2 €,2027-04-03,no,Deli', 'Stamps,2027-04-23,yes,')
const dated = (first: string, second: string): string =>
  CLEAN.replace('2027-04-03', first).replace('2027-04-23', second)
const dues = (file: string, dateOrder?: 'dmy' | 'mdy'): unknown[] =>
  read(file, { dateOrder }).todos.map(({ dueDate }) => dueDate)

test('a table’s usual columns carry over, and the others go into the notes', () => {
  const reading = read(
    lines(
      'Name,Project,Due date,Status,Priority,Labels,Description,Repeat,Parent,Cost',
      'Paint,House,2027-04-03 6:30 pm,In progress,2 - High,"diy, big job","Two coats,\nwhite",monthly,,40',
      'Sand,house,someday,Done,soon,,,,Paint,',
    ),
  )
  expect(shown(reading)).toMatchObject([
    {
      list: 'House',
      dueTime: '18:30',
      completed: false,
      priority: 'high',
      tags: ['diy', 'big-job'],
      repeat: 'FREQ=MONTHLY',
      notes: 'Two coats,\nwhite\n\nStatus: In progress\nCost: 40',
    },
    { line: 4, parent: 'Paint', completed: true, dueDate: null, notes: 'Priority: soon\nDue: someday' },
  ])
  expect(reading.warnings).toEqual([
    warning(2, 'Status'),
    warning(2, 'Cost'),
    warning(4, 'soon'),
    warning(4, 'someday'),
  ])
})

test.each<[string, string | Buffer]>([
  ['a byte-order mark', `\uFEFF${CLEAN}`],
  ['UTF-16 and tabs', Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(CLEAN.replace('–', '\x96').replace('€', '\x80'), 'latin1')],
  ['semicolons and a sep= line', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
  ['Windows line ends', CLEAN.replaceAll('\n', '\r\n')],
  ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
  ['a title and empty rows', `Errands,,,\nTitle,Spring\n\n${CLEAN.replaceAll('\n', '\n,,,\n')}`],
  ['spaces and quotes', CLEAN.replace(/[^,\n]+/g, ' "$&" ')],
  ['a row of totals', `${CLEAN}Total,,1,`],
  ['a Markdown table’s bars', CLEAN.replace('\n', '\n---,---,---,---\n').replaceAll(',', ' | ')],
  ['other headers', CLEAN.replace('Task,Due,Done', ' TITLE ,due_date,Completed?')],
  ['German words', CLEAN.replace('Task,Due,Done', 'Aufgabe,Fällig,Erledigt').replace('yes', 'WAHR')],
  ['day first', dated('03/04/2027', '23/04/2027')],
  ['month first', dated('4/3/27', '4/23/27')],
  ['dots', dated('03.04.2027', '23.4.2027')],
  ['month names', dated('3 Apr 2027', '"Friday, April 23rd, 2027"')],
  ['other month names', dated('03-Apr-27', '23 avril 2027')],
  ['day numbers', dated('46480', '46500')],
  ['midnights', dated('2027-04-03 00:00:00', '2027-04-23T00:00:00Z')],
])('a table saved with %s gives the same todos', (_, file) => {
  const plain = (saved: string | Buffer): object[] => read(saved).todos.map(({ line, ...todo }) => todo)
  expect(plain(file)).toEqual(plain(CLEAN))
})

test('the user is asked about day and month only where nothing tells', () => {
  const unclear = dated('03/04/2027', '05/05/2027')
  expect(() => read(unclear)).toThrow(Ambiguous)
  expect(() => read(unclear)).toThrow(/line 2.*3 Apr 2027 or 4 Mar 2027/)
  expect(() => read(`${dated('13/04/2027', '04/13/2027')}Glue,03/04/2027`)).toThrow(Ambiguous)
  expect(dues(unclear, 'mdy')).toEqual(['2027-03-04', '2027-05-05'])
  expect(dues(dated('04/04/2027', '05/05/2027'))).toEqual(['2027-04-04', '2027-05-05'])
  expect(dues(dated('03.04.2027', '05.06.2027'))).toEqual(['2027-04-03', '2027-06-05'])
  expect(dues(lines('Task,Due,Created', 'Glue,03/04/2027,01/20/2027'))).toEqual(['2027-03-04'])
})

test('the user is asked for the encoding of a file that is not Western', () => {
  const cyrillic = Buffer.from('Task,Done\n\xca\xf3\xef\xe8\xf2\xfc \xf5\xeb\xe5\xe1,no\n', 'latin1')
  expect(() => read(cyrillic)).toThrow(Ambiguous)
  expect(() => read(Buffer.from('\xb4\xad\xbd\xe8\xb5\xe7\xbf\xa2', 'latin1'))).toThrow(Ambiguous)
  expect(titles(read(cyrillic, { encoding: 'windows-1251' }))).toEqual(['Купить хлеб'])
})

test('a date of completion ticks a todo off', () => {
  expect(read(lines('Task,Completed', 'Glue,2027-01-05', 'Tape,')).todos).toMatchObject([
    { completed: true, completedAt: '2027-01-05T11:00:00.000Z' },
    { completed: false },
  ])
})

test('a status counts for more than a percentage', () => {
  expect(read(lines('Subject,% Complete,Status', 'Glue,1.000,Completed')).todos).toMatchObject([
    { completed: true, notes: '% Complete: 1.000' },
  ])
})

test('priorities on a scale that could run either way are not guessed', () => {
  expect(read(lines('Task,Priority', 'Glue,1', 'Tape,5')).todos).toMatchObject([
    { priority: null, notes: 'Priority: 1' },
    { priority: null, notes: 'Priority: 5' },
  ])
})

test('a sheet of one column is read with or without its header', () => {
  expect(titles(read(lines('Task', '"Salt, coarse"', '"Dune" again')))).toEqual([
    'Salt, coarse',
    '"Dune" again',
  ])
  expect(titles(read(lines('"Salt, coarse"', 'Pepper'), { filename: 'shop.csv' }))).toEqual([
    'Salt, coarse',
    'Pepper',
  ])
})

test('a quote that never closes is refused with its line', () => {
  expect(() => read(lines('Task,Done', 'Glue,no', '"Tape,no', 'String,no'))).toThrow('line 3')
  expect(() => read(lines('Task,Done', '"Tape,no', '"String",no'))).toThrow('line 2')
})
