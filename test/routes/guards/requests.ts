import * as z from 'zod'
import type { RouteInfo } from '@/http/routing/spec'
import { newId } from '@/model/ids'

// Makes requests for any route from its path and its schemas, so that a new route needs no entry here.

/** Ids by what they name. */
export type Ids = Partial<
  Record<'list' | 'todo' | 'user' | 'section' | 'comment' | 'search' | 'file' | 'channel' | 'other', string[]>
>

export interface Aim {
  own: Ids
  foreign: Ids
}

export interface Attempt {
  path: string
  body?: unknown
  isForeignPath: boolean
}

/** Values that fit a schema. Each of the `foreign` ones holds someone else's id somewhere. */
interface Values {
  plain: unknown[]
  foreign: unknown[]
}

/** Every text that is sent. Everybody's todos have it as a tag and in their title. */
export const WORD = 'home'

/** Stands for an id that is new with each request, as one used before can make a request do nothing. */
const NEW_ID = { toJSON: () => newId() }

const ALWAYS_SENT = ['title', 'name', 'q', 'ids', 'tags']
const KINDS = {
  list: /^list/,
  todo: /^(todo|parent|before$|after$|ids?$)/,
  user: /^(user|member|assignee)/,
  section: /^section/,
  comment: /^comment/,
  search: /^search/,
  file: /^attachment/,
  channel: /^channel/,
}

/** A name that says nothing of its kind gets every id. */
function idsFor(name: string, ids: Ids): string[] {
  const kind = Object.keys(KINDS).find((kind) => KINDS[kind].test(name))
  return (kind && ids[kind]) || Object.values(ids).flat()
}

export function attemptsAt({ path, spec }: RouteInfo, aim: Aim): Attempt[] {
  // Each value of an enum is tried only where no id is in the path, which keeps the walk short.
  const isThorough = !path.includes(':')
  const [queries, bodies] = [spec.query, spec.body].map((schema) =>
    schema
      ? valuesFor(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }), '', aim, isThorough)
      : { plain: [undefined], foreign: [] },
  )
  const foreign = [
    ...queries.foreign.map((query) => ({ query, body: bodies.plain[0] })),
    ...bodies.foreign.map((body) => ({ query: queries.plain[0], body })),
  ]
  const plain = queries.plain.flatMap((query) => bodies.plain.map((body) => ({ query, body })))

  const at = (paths: string[], inputs: typeof plain, isForeignPath: boolean) =>
    paths.flatMap((path) =>
      inputs.map(({ query, body }) => ({
        path: `${path}?${new URLSearchParams(query)}`,
        body,
        isForeignPath,
      })),
    )
  const [ownPath] = pathsFor(path, aim.own)
  if (!/:(id|\w+Id|token)\b/.test(path)) return at([ownPath], [...foreign, ...plain], false)
  // The first id is also made the user's own, as a lookup of the second may trust it.
  const mixed = pathsFor(
    path.replace(/^.*?:id/, (start) => pathsFor(start, aim.own)[0]),
    aim.foreign,
  )
  return [
    ...at(pathsFor(path, aim.foreign), plain, true),
    ...at(
      mixed.filter((each) => each !== ownPath),
      plain,
      true,
    ),
    ...at([ownPath], foreign, false),
  ]
}

function pathsFor(path: string, ids: Ids): string[] {
  const [whole, section, name] = /(\w+)\/[:*](\w+)/.exec(path) ?? []
  if (!whole) return [path]
  const values = /^(id|\w+Id|token)$/.test(name) ? idsFor(section, ids) : [WORD]
  return values.flatMap((value) => pathsFor(path.replace(whole, `${section}/${value}`), ids))
}

function valuesFor(schema, name: string, aim: Aim, isThorough: boolean): Values {
  const branches = schema.anyOf ?? schema.oneOf
  // Beside an object's own properties, branches only say which of them are required.
  if (branches && !schema.properties) {
    const all = branches.map((branch) => valuesFor(branch, name, aim, isThorough))
    return { plain: all.flatMap(({ plain }) => plain), foreign: all.flatMap(({ foreign }) => foreign) }
  }
  if (schema.readOnly || schema.type === 'null') return { plain: [], foreign: [] }
  if (schema.type === 'object') return objectsFor(schema, aim, isThorough)
  if (schema.type === 'array') {
    const { plain, foreign } = valuesFor(schema.items ?? {}, name, aim, isThorough)
    return { plain: plain.map((item) => [item]), foreign: foreign.map((item) => [plain[0], item]) }
  }
  if (name === 'id') return { plain: [NEW_ID], foreign: aim.foreign.todo }
  if (/^(ids|\w+Ids?|before|after)$/.test(name)) {
    return { plain: idsFor(name, aim.own).slice(0, 1), foreign: idsFor(name, aim.foreign) }
  }
  // The page that a form came from can decide where a todo goes.
  if (name === 'from' && isThorough)
    return { plain: ['/'], foreign: aim.foreign.list.map((id) => `/lists/${id}`) }
  const samples = {
    date: '2026-12-16',
    'date-time': '2026-12-16T10:00:00Z',
    number: 1,
    integer: 1,
    boolean: true,
  }
  return {
    plain: schema.enum ?? [schema.const ?? samples[schema.format ?? schema.type] ?? WORD],
    foreign: [],
  }
}

function objectsFor({ properties = {}, required = [] }, aim: Aim, isThorough: boolean): Values {
  const fields = Object.keys(properties).map((name) => ({
    name,
    ...valuesFor(properties[name], name, aim, isThorough),
  }))
  const sent = fields.filter(({ name }) => [...required, ...ALWAYS_SENT].includes(name))
  const base = Object.fromEntries(sent.map(({ name, plain }) => [name, plain[0]]))
  const choices = fields
    .filter(({ plain }) => isThorough && plain.length > 1)
    .flatMap(({ name, plain }) => plain.map((value) => ({ ...base, [name]: value })))
  const plain = [base, ...choices]
  // Where a body names the todos, its other fields say what is done to them, so each choice is tried.
  const carriers = 'ids' in base || 'todoId' in base ? [...plain] : [base]
  if ('todoId' in base) carriers.push({ ...base, todoId: NEW_ID })
  const foreign = fields.flatMap(({ name, foreign }) =>
    foreign.flatMap((value) => carriers.map((object) => ({ ...object, [name]: value }))),
  )
  return { plain, foreign }
}
