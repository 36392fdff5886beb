import * as z from 'zod'
import { isDate } from '../dates/calendar'
import { MOVES } from '../repeat/moves'
import { PARTS } from '../todo/form'
import { RESCHEDULES } from '../todo/reschedule'
import { PRIORITIES, type TodoEdit } from '../todo/todo'
import { ApiMe, TodoChanges } from './api'
import { From, Reference, several } from './fields'

const text = z.string().optional()

function readBase(json: string): TodoEdit | undefined {
  try {
    return TodoChanges.parse(JSON.parse(json))
  } catch {
    return undefined
  }
}

/** The details form. Values stay as they were typed, so that a refused form can show them again. */
export const DetailsFields = From.extend({
  title: text,
  notes: text,
  dueDate: text,
  dueTime: text,
  startDate: text,
  when: z.enum(RESCHEDULES).optional(),
  phrase: text,
  priority: z.enum([...PRIORITIES, '']).optional(),
  tags: z.union([z.string(), z.array(z.string()).transform((tags) => tags.join(' '))]).optional(),
  listId: Reference.optional(),
  sectionId: Reference.optional(),
  assigneeId: Reference.optional(),
  repeatFrom: z.enum(['due', 'completion']).optional(),
  rotate: z.enum(['true', 'false']).optional(),
  moves: z.enum(MOVES).optional(),
  movedFrom: z.string().refine(isDate).optional().catch(undefined),
  base: z.string().transform(readBase).optional(),
  /** What the text is instead of `base`, if an autosave that has had no answer went the other way. */
  otherBase: z.string().transform(readBase).optional(),
  part: z.enum(PARTS).optional(),
  /** A subtask to add. With no script, its field goes with the title and the notes. */
  subtask: text,
  /** These two have no control. They are for other forms, and for scripts. */
  repeat: text,
  parentId: Reference.optional(),
  repeatUnit: z.enum(['', 'day', 'weekday', 'week', 'month', 'year', 'custom']).optional(),
  repeatEvery: z.string().default('1').transform(Number),
  repeatDays: several(z.string().transform(Number)),
  repeatMonthly: z.enum(['date', 'last-day', 'weekday', 'last-weekday']).default('date'),
  repeatEnd: z.enum(['never', 'until', 'count']).default('never'),
  repeatUntil: z.string().default(''),
  repeatCount: z.string().default('10').transform(Number),
}).transform(
  ({ repeatUnit: unit, repeatEvery: every, repeatDays: days, repeatMonthly: monthly, ...rest }) => {
    const { repeatEnd: end, repeatUntil: until, repeatCount: count, ...fields } = rest
    return unit === undefined
      ? fields
      : { ...fields, controls: { unit, every, days, monthly, end, until, count } }
  },
)

export const SettingsFields = z
  .object({
    ...ApiMe.pick({
      language: true,
      timeZone: true,
      dateOrder: true,
      timeFormat: true,
      weekStart: true,
      theme: true,
    }).shape,
    shortcuts: z.stringbool(),
  })
  .partial()
