import * as z from 'zod'
import { ACTIVITY_TYPES } from '../activity'
import { LIMITS } from '../limits'
import { LIST_LAYOUTS, ROLES, SORTS } from '../list'
import { PRIORITY_CHOICES } from '../search/criteria'
import { PRIORITIES } from '../todo/todo'
import { DATE_ORDERS, THEMES, TIME_FORMATS, WEEK_STARTS } from '../user'
import { FILTERS } from '../view'
import { Day, GuestRole, Id, Instant, InstantOrDay, Reference, texts } from './fields'
import { ReminderMinutes, Reminders, SummaryHour } from './reminders'

export const Order = z.number().meta({ description: 'Lower comes first. Give one from -1e15 to 1e15' })
export const DueDate = z.string().meta({ format: 'date' }).nullable()
export const Tags = texts(z.string()).meta({ maxItems: LIMITS.tags })

const editable = {
  listId: Reference,
  parentId: Reference.nullable(),
  sectionId: Reference.nullable().meta({ description: 'A section of its list. A subtask has none' }),
  title: z.string().meta({ minLength: 1, maxLength: LIMITS.title }),
  notes: z.string().meta({ maxLength: LIMITS.notes }),
  completed: z.boolean(),
  dueDate: DueDate,
  dueTime: z.string().meta({ description: 'HH:MM on the wall clock, in no zone' }).nullable(),
  startDate: DueDate.meta({ description: 'It is put off until this day, which cannot be after dueDate' }),
  repeat: z.string().meta({ description: 'An RRULE value, daily or coarser' }).nullable(),
  repeatFrom: z.enum(['due', 'completion']),
  rotate: z
    .boolean()
    .meta({ description: 'Assigns each occurrence of a repeat to the next owner or editor' }),
  reminders: Reminders,
  priority: z.enum(PRIORITIES).nullable(),
  tags: Tags,
  assigneeId: Reference.nullable(),
  order: Order,
}

const readOnly = {
  id: Id,
  url: z.url(),
  completedAt: z.iso.datetime().nullable(),
  completedBy: Id.nullable(),
  version: z.int(),
  createdAt: z.iso.datetime(),
  updatedAt: z.iso.datetime(),
}

export const ApiTodo = z.object({ ...readOnly, ...editable })

/** Lets a client send back what it got. These fields are dropped, and any other unknown one is refused. */
export function ignoring<Shape extends z.ZodRawShape>(names: string[], shape: Shape) {
  const ignored = Object.fromEntries(names.map((name) => [name, z.unknown().meta({ readOnly: true })]))
  const wanted = z.object(shape).partial()
  return z
    .strictObject({ ...ignored, ...shape })
    .partial()
    .transform((body) => {
      const entries = Object.entries(body).filter(([name]) => name in shape)
      // What is left is exactly what `shape` has just parsed.
      return Object.fromEntries(entries) as z.output<typeof wanted>
    })
}

export const TodoChanges = ignoring(Object.keys(readOnly), editable)

export const NewTodo = ignoring(Object.keys(readOnly), {
  ...editable,
  id: Id.meta({ description: 'Supply one to make a repeated request harmless' }),
  text: z.string().meta({ description: 'In place of title: a line to read as quick add' }),
  typedAt: Instant,
}).meta({
  // The verbs check what is required, and say it better than a schema could. This tells the OpenAPI document.
  oneOf: ['title', 'text'].map((name) => ({
    type: 'object',
    required: [name],
    properties: { [name]: { type: 'string' } },
  })),
})

const listEditable = {
  name: z.string().meta({ minLength: 1, maxLength: LIMITS.listName }),
  order: Order,
  sort: z.enum(SORTS),
  layout: z.enum(LIST_LAYOUTS).meta({ description: 'A board shows only while the list has sections' }),
  muted: z.boolean().meta({ description: 'Only the todos assigned to you remind you' }),
}
const listReadOnly = {
  id: Id,
  role: z.enum(ROLES),
  inbox: z.boolean(),
  active: z.int(),
  completed: z.int(),
  version: z.int(),
}

export const ApiList = z.object({ ...listReadOnly, ...listEditable })
export const ListChanges = ignoring(Object.keys(listReadOnly), listEditable)
export const NewList = ListChanges.meta({ required: ['name'] })

const sectionEditable = { name: listEditable.name, order: Order }

export const ApiSection = z.object({ id: Id, ...sectionEditable })
export const SectionChanges = ignoring(['id'], sectionEditable)
export const NewSection = SectionChanges.meta({ required: ['name'] })

const settings = {
  language: z
    .string()
    .meta({ description: 'The tag of a language that the server has, such as en, de or zh-Hans' }),
  timeZone: z.string().trim().meta({ description: 'A name from the tz database, such as Europe/Kyiv' }),
  dateOrder: z.enum(DATE_ORDERS),
  timeFormat: z.enum(TIME_FORMATS),
  weekStart: z.enum(WEEK_STARTS),
  theme: z.enum(THEMES),
  shortcuts: z.boolean(),
  reminderMinutes: ReminderMinutes,
  summaryHour: SummaryHour,
}
const meReadOnly = { id: Id, username: z.string().nullable(), admin: z.boolean(), inboxId: Id }

export const ApiMe = z.object({ ...meReadOnly, ...settings })
export const MeChanges = ignoring(Object.keys(meReadOnly), settings)

export const ApiAccount = z.object({
  id: Id,
  username: z.string().nullable(),
  admin: z.boolean(),
  disabled: z.boolean(),
  createdAt: z.iso.datetime(),
})

export const AccountChanges = ignoring(['id', 'username', 'createdAt'], {
  admin: z.boolean(),
  disabled: z.boolean(),
})

export const ApiMember = z.object({ userId: Id, username: z.string().nullable(), role: z.enum(ROLES) })

export const ApiInvite = z.object({ id: Id, role: GuestRole, expiresAt: z.iso.datetime() })

export const ApiEvent = z.object({
  type: z.enum(['created', 'updated', 'deleted', 'list', 'reset']),
  listId: Id.nullable(),
  todo: z.union([ApiTodo, z.object({ id: Id })]).nullable(),
})

const changeOf = <Value extends z.ZodType>(value: Value) => z.object({ from: value.optional(), to: value })

export const ApiActivity = z.object({
  type: z.enum(ACTIVITY_TYPES),
  todoId: Id.meta({ description: "Another todo's for the completion of an earlier occurrence" }),
  userId: Id.nullable(),
  createdAt: z.iso.datetime(),
  changes: z
    .object({
      title: changeOf(editable.title),
      dueDate: changeOf(editable.dueDate),
      dueTime: changeOf(editable.dueTime),
      startDate: changeOf(editable.startDate),
      repeat: changeOf(editable.repeat),
      reminders: changeOf(Reminders),
      priority: changeOf(editable.priority),
      tags: changeOf(z.array(z.string())),
      assigneeId: changeOf(z.string().nullable()),
      listId: changeOf(Id),
      sectionId: changeOf(Id.nullable()),
      notes: z.object({}),
    })
    .partial(),
})

export const ApiError = z.object({ error: z.string(), fields: z.record(z.string(), z.string()).optional() })

export const Paging = z.object({
  limit: z.coerce.number().int().min(1).max(500).default(100),
  after: z.string().optional().meta({ description: 'Taken from the Link header of the page before' }),
})

export const TodoCriteria = Paging.extend({
  filter: z.enum([...FILTERS, 'trash']).optional(),
  due: z.enum(['today', 'upcoming']).optional(),
  q: z.string().optional(),
  tag: z.string().optional(),
  parentId: Reference.optional(),
  assigneeId: Reference.optional(),
  sectionId: Reference.optional().meta({ description: "A section's id, or `none` for todos in no section" }),
  priority: z.enum(PRIORITY_CHOICES).optional(),
  dueBefore: Day.optional().meta({ description: 'Due before this day, which is not included' }),
  dueAfter: Day.optional().meta({ description: 'Due after this day, which is not included' }),
  completedAfter: InstantOrDay.optional().meta({
    description: 'Completed after this instant, or after this day in your time zone. It is not included',
  }),
})
